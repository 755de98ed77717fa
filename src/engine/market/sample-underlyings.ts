import { EXAMPLE_UNDERLYINGS, type ExampleUnderlying } from "./example-boards.ts";

export interface SampleUnderlying extends Omit<ExampleUnderlying, "id"> {
  /** From 0 to 1: how likely its contracts are to be quoted and traded, and how tight and deep its quotes are. */
  liquidity: number;
  /** `queue`: it stands at the top of its band. `adjusted`: a capital increase changed its nearest month's terms. */
  trap?: "queue" | "adjusted";
}

const EXAMPLE_LIQUIDITY = { khodro: 1, ahrom: 0.95, shasta: 0.85, mellat: 0.75, foolad: 0.6, zob: 0.65 };

/** Real underlyings with made-up prices. The builder's examples are among them, at the same prices. */
export function sampleUnderlyings(): SampleUnderlying[] {
  return [
    ...EXAMPLE_UNDERLYINGS.map(({ id, ...example }) => ({ ...example, liquidity: EXAMPLE_LIQUIDITY[id] })),
    { name: "خساپا", stem: "سپا", price: "2195", volatility: 0.55, week: 4, liquidity: 0.8, trap: "queue" },
    {
      name: "فملی",
      stem: "ملی",
      price: "6840",
      volatility: 0.38,
      week: 2,
      liquidity: 0.55,
      trap: "adjusted",
    },
    { name: "شپنا", stem: "شنا", price: "3620", volatility: 0.42, week: 3, liquidity: 0.5 },
    { name: "وتجارت", stem: "جار", price: "1410", volatility: 0.48, week: 3, liquidity: 0.55 },
    { name: "شتاب", stem: "تاب", price: "11260", volatility: 0.62, week: 3, liquidity: 0.45 },
    { name: "وبصادر", stem: "صاد", price: "1730", volatility: 0.44, week: 3, liquidity: 0.3 },
  ];
}
