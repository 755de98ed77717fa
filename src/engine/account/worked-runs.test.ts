import { expect, test } from "vitest";
import { account, answer, DAYS, last, on, sell, settle, simulated } from "./testing/runs.ts";

// Both tables were worked out apart from the engine, from the rules alone: Black–Scholes (Black-76 on
// futures) to the nearest rial and never under one, then the margin formula in exact fractions.
// Columns: price, the call's close, the put's close, required, called for, posted, free cash, equity.

// biome-ignore format: a table
const ZOB = [
  [480, 13, 29, 2_220_000, 0, 2_220_000, 8_200_000, 10_000_000],
  [476, 11, 31, 2_220_000, 0, 2_220_000, 8_200_000, 10_000_000],
  [499, 20, 17, 2_370_000, 0, 2_220_000, 8_200_000, 10_050_000],
  [523, 34, 8, 2_420_000, 0, 2_220_000, 8_200_000, 10_000_000],
  [549, 54, 2, 2_360_000, 0, 2_220_000, 8_200_000, 9_860_000],
  [576, 78, 1, 2_590_000, 0, 2_220_000, 8_200_000, 9_630_000],
  [604, 105, 1, 2_960_000, 0, 2_220_000, 8_200_000, 9_360_000],
  [634, 135, 1, 3_260_000, 1_040_000, 3_260_000, 7_160_000, 9_060_000],
  [618, 118, 1, 3_090_000, 0, 3_090_000, 7_330_000, 9_230_000],
  [610, 110, 1, 3_010_000, 0, 3_010_000, 7_410_000, 9_310_000],
];

// biome-ignore format: a table
const SAFFRON = [
  [410_000, 939_691, 939_691, 36_558_764, 0, 36_558_764, 67_200_000, 100_000_000],
  [405_000, 660_620, 1_156_935, 35_035_110, 0, 35_035_110, 68_723_654, 100_123_654],
  [425_000, 1_800_551, 310_382, 35_221_866, 0, 35_035_110, 68_723_654, 99_536_898],
  [446_000, 3_613_811, 34_464, 35_776_550, 0, 35_035_110, 68_723_654, 96_462_214],
  [468_000, 5_772_363, 895, 38_521_790, 0, 35_035_110, 68_723_654, 92_212_248],
  [491_000, 8_066_783, 2, 44_040_004, 0, 35_035_110, 68_723_654, 87_625_194],
  [515_000, 10_474_141, 1, 49_800_002, 0, 35_035_110, 68_723_654, 82_810_480],
  [540_000, 12_978_648, 1, 55_800_002, 20_764_892, 55_800_002, 47_958_762, 77_801_466],
  [528_000, 11_790_305, 1, 52_920_002, 0, 52_920_002, 50_838_762, 80_178_152],
  [520_000, 11_000_000, 1, 51_000_002, 0, 51_000_002, 52_758_762, 81_758_762],
];

function tableOf(document) {
  const { simulation } = simulated(document);
  return simulation.days.map((_, day) => {
    const { market, options, required, posted, cash, equity } = on(simulation, day);
    const moved = simulation.steps.filter((step) => step.day === day).flatMap(({ transfers }) => transfers);
    const called = moved.find(({ reason }) => reason === "call-paid")?.amount ?? 0;
    return [market.price, ...options.map(({ close }) => close), required, called, posted, cash, equity].map(
      Number,
    );
  });
}

const settled = (document) =>
  last(
    simulated({ ...document, actions: [...document.actions, settle({ date: document.expiry })] }).simulation,
  );

test("ten short straddles on ذوب, day by day", () => {
  const document = account(
    ZOB.map(([price]) => price),
    { volatility: 0.6, actions: [sell(0, 10, "call", 500), sell(0, 10, "put", 500), answer(7, "pay")] },
  );
  expect(tableOf(document)).toEqual(ZOB);
  // 420,000 of premiums; 10,000 shares bought at 610 and delivered at 500.
  expect(settled(document)).toMatchObject({ result: "-680000", cash: "9320000", posted: "0", underlying: 0 });
});

test("two short straddles on saffron, day by day", () => {
  // IME trades on Thursdays too.
  const dates = [10, 11, 12, 13, 14, 15, 17, 18, 19, 20].map((day) => `1401/10/${day}`);
  const actions = [sell(0, 2, "call", 410_000), sell(0, 2, "put", 410_000), answer(7, "pay")];
  const document = account([410_000], {
    rulebook: "ime-saffron-1401",
    date: dates[0],
    expiry: dates[9],
    volatility: 0.35,
    cash: 100_000_000,
    path: { kind: "closes", closes: dates.map((date, day) => ({ date, close: SAFFRON[day][0] })) },
    actions: actions.map((action) => ({ ...action, date: dates[DAYS.indexOf(action.date)] })),
  });
  expect(tableOf(document)).toEqual(SAFFRON);
  // 3,758,764 of premiums, less 110,000 × 100 × 2; two short futures remain, margined at a tenth.
  expect(settled(document)).toMatchObject({ result: "-18241236", underlying: -2, posted: "10400000" });
});
