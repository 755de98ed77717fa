import fc from "fast-check";

export const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

export const anyOption = fc.record({
  type: fc.constantFrom("call" as const, "put" as const),
  spot: between(50, 200),
  strike: between(50, 200),
  years: between(0.01, 3),
  rate: between(-0.05, 0.5),
  yield: between(0, 0.4),
  vol: between(0.05, 2),
});

/** The worked example of Hull's "Options, Futures, and Other Derivatives". */
export const HULL = {
  type: "call",
  spot: 42,
  strike: 40,
  years: 0.5,
  rate: 0.1,
  yield: 0,
  vol: 0.2,
} as const;
