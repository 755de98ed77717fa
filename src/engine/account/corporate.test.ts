import { expect, it } from "vitest";
import { buy, DAYS, last, on, PLAIN, refusal, sell, settle, simulate, summary } from "./testing/runs.ts";

const increase = (ratio, more = {}) => ({
  kind: "capital-increase",
  date: DAYS[1],
  increase: ratio,
  ...more,
});
const dividend = (amount) => ({ kind: "dividend", date: DAYS[1], amount });
const covered = [buy(0, 1000, "underlying"), sell(0, 1, "call", 500)];

it("adjusts the contract and grows the shares that cover it", () => {
  const simulation = simulate([600, 200], { ...PLAIN, events: [increase(2)], actions: covered });
  expect(on(simulation, 1)).toMatchObject({
    underlying: 3000,
    options: [{ strike: "167", size: 2994, count: -1, close: "33" }],
    required: "0",
    // The call was worth 100 × 1,000, and is worth 33 × 2,994.
    result: "1198",
    limits: { clientCap: 600_000 },
  });
});

it("buys the few shares that rounding leaves a covered call short of", () => {
  const simulation = simulate([480, 320], { ...PLAIN, events: [increase(0.5)], actions: covered });
  const step = simulation.steps.find(({ kind }) => kind === "adjustment");
  expect(step).toMatchObject({ shares: { before: 1000, after: 1500 }, toppedUp: 2 });
  expect(summary(step.after)).toMatchObject({
    underlying: 1502,
    options: [{ strike: "333", size: 1502 }],
    required: "0",
  });
});

it("pays a dividend on the shares and takes it off the strike", () => {
  const simulation = simulate([600, 560], {
    ...PLAIN,
    events: [dividend(40)],
    actions: [...covered, settle()],
  });
  expect(on(simulation, 1)).toMatchObject({ options: [{ strike: "460", size: 1000 }], result: "0" });
  expect(last(simulation)).toMatchObject({ underlying: 0, result: "0" });
});

it("keeps two series apart when one takes the other's old terms", () => {
  const actions = [buy(0, 1, "call", 500), sell(0, 2, "call", 600)];
  const { options } = on(simulate([650, 550], { ...PLAIN, events: [dividend(100)], actions }), 1);
  expect(options).toMatchObject([
    { strike: "400", count: 1 },
    { strike: "500", count: -2 },
  ]);
});

it("trades the new terms afterwards, and not the old", () => {
  const after = (order) => simulate([600, 300], { ...PLAIN, events: [increase(1)], actions: [order] });
  expect(on(after(buy(1, 1, "call", 250, { size: 2000 })), 1).cash).toBe("9900000");
  expect(refusal(() => after(buy(1, 1, "call", 500))).code).toBe("not-listed");
});

it.each([
  ["dividend-at-strike", "amount", dividend(300)],
  ["theoretical-zero", "theoretical", increase(1, { theoretical: 0 })],
  ["theoretical-zero", "theoretical", increase(1000)],
  ["on-first-day", "date", { ...dividend(1), date: DAYS[0] }],
  ["outside-run", "date", { ...dividend(1), date: "1403/10/27" }],
  ["halt-ends-first", "until", { kind: "halt", date: DAYS[2], until: DAYS[1] }],
])("refuses an event with %s", (code, field, event) => {
  expect(refusal(() => simulate([480], { events: [event] }))).toMatchObject({
    code,
    path: `events[0].${field}`,
  });
});

it("has no corporate actions on futures", () => {
  expect(refusal(() => simulate([410_000], { rulebook: "ime-1403", events: [dividend(1)] })).code).toBe(
    "no-company",
  );
});
