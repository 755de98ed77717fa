import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sumOf } from "../../core/index.ts";
import { proRata, proRataInUnits } from "./pro-rata.ts";

describe("pro rata", () => {
  it("hands the rest to the largest remainders, and a tie to the earlier", () => {
    expect(proRata(5, [4, 3, 3])).toEqual([2, 2, 1]);
    expect(proRata(7, [1, 6, 3])).toEqual([1, 4, 2]);
  });

  it("agrees with exact arithmetic at any size", () => {
    const weights = fc.array(fc.integer({ min: 1, max: 1e14 }), { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(weights, fc.double({ min: 0, max: 1, noNaN: true }), (all, part) => {
        const [total, count] = [BigInt(sumOf(all)), Math.floor(sumOf(all) * part)];
        const exact = all.map((weight, index) => ({ index, scaled: BigInt(weight) * BigInt(count) }));
        const expected = exact.map(({ scaled }) => Number(scaled / total));
        exact.sort((a, b) => Number((b.scaled % total) - (a.scaled % total)));
        for (const { index } of exact.slice(0, count - sumOf(expected))) expected[index]++;
        expect(proRata(count, all)).toEqual(expected);
      }),
    );
  });

  it("keeps whole contracts for a buyer who did not accept part of one", () => {
    const buyers = [
      { weight: 1, fraction: true },
      { weight: 4, fraction: false },
      { weight: 2, fraction: true },
    ];
    expect(proRataInUnits(4, buyers, 1000)).toEqual([667, 2000, 1333]);
  });
});
