import { describe, expect, it } from "vitest";
import { seededRandom } from "../../core/index.ts";
import { settle } from "../settle.ts";
import { scenario, trades } from "../testing/scenarios.ts";
import { chanceOfEscape, hypergeometric } from "./hypergeometric.ts";

function choose(n, k) {
  let ways = 1n;
  for (let i = 0; i < k; i++) ways = (ways * BigInt(n - i)) / BigInt(i + 1);
  return k > n ? 0n : ways;
}

function law(total, marked, drawn, hits) {
  const ways = choose(marked, hits) * choose(total - marked, drawn - hits);
  return Number((ways * 10n ** 15n) / choose(total, drawn)) / 1e15;
}

/** Pearson's statistic in standard deviations above its mean, with the rare counts as one cell. */
function misfit(samples, [total, marked, drawn]) {
  const cells = Array.from({ length: drawn + 1 }, (_, hits) => ({
    seen: samples.filter((sample) => sample === hits).length,
    due: law(total, marked, drawn, hits) * samples.length,
  }));
  const common = cells.filter(({ due }) => due >= 10);
  const rest = (key) => samples.length - common.reduce((sum, cell) => sum + cell[key], 0);
  const all = [...common, { seen: rest("seen"), due: rest("due") + 1e-6 }];
  const statistic = all.reduce((sum, { seen, due }) => sum + (seen - due) ** 2 / due, 0);
  return (statistic - common.length) / Math.sqrt(2 * common.length);
}

describe("the random method", () => {
  it.each([
    [2, 1, 1],
    [10, 4, 5],
    [30, 1, 3],
    [50, 41, 37],
    [400, 150, 120],
    [52_000_000_000, 13_000_000_000, 40],
  ])("draws by the hypergeometric law: %i, %i, %i", (...urn) => {
    const random = seededRandom(7);
    expect(
      misfit(
        Array.from({ length: 40_000 }, () => hypergeometric(random, ...urn)),
        urn,
      ),
    ).toBeLessThan(4);
  });

  it("keeps the law's mean and variance when billions are drawn", () => {
    const [total, marked, drawn, runs] = [2e15, 5e14, 8e14, 20_000];
    const random = seededRandom(3);
    const deviation = Math.sqrt(drawn * 0.25 * 0.75 * 0.6);
    const scores = Array.from(
      { length: runs },
      () => (hypergeometric(random, total, marked, drawn) - 2e14) / deviation,
    );
    expect(Math.abs(scores.reduce((sum, z) => sum + z, 0) / runs)).toBeLessThan(0.03);
    expect(Math.abs(scores.reduce((sum, z) => sum + z * z, 0) / runs - 1)).toBeLessThan(0.04);
  });

  it("assigns every writer by that law across seeds", () => {
    const expiry = scenario({
      allocation: "random",
      trades: trades("A<X:4 A<Y:3 A<Z:5"),
      requests: [{ account: "A", count: 5 }],
    });
    const runs = Array.from({ length: 1500 }, (_, seed) => settle({ ...expiry, seed }).accounts);
    for (const [writer, short] of [
      ["X", 4],
      ["Y", 3],
      ["Z", 5],
    ]) {
      expect(
        misfit(
          runs.map((accounts) => accounts[writer].assigned.C),
          [12, short, 5],
        ),
      ).toBeLessThan(4);
    }
  });

  it.each([
    [10, 4, 5],
    [10, 6, 5],
    [1000, 3, 200],
    [52_000_000, 100_000, 300],
  ])("knows the chance of escaping the draw: %i, %i, %i", (...urn) => {
    expect(chanceOfEscape(...urn)).toBeCloseTo(law(...urn, 0), 10);
  });
});
