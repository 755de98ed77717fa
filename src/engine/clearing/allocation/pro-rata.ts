import { sumOf } from "../../core/index.ts";

/** `count × weight ÷ total` as a whole part and a remainder, exact even past 2^53. */
export function quota(count: number, weight: number, total: number): { whole: number; remainder: number } {
  const product = count * weight;
  if (Number.isSafeInteger(product)) {
    const remainder = product % total;
    return { whole: (product - remainder) / total, remainder };
  }
  const exact = BigInt(count) * BigInt(weight);
  return { whole: Number(exact / BigInt(total)), remainder: Number(exact % BigInt(total)) };
}

/** Whole parts first, the rest by largest remainder; a tie goes to the earlier weight. */
export function proRata(count: number, weights: readonly number[]): number[] {
  if (count === 0) return weights.map(() => 0);
  const total = sumOf(weights);
  const quotas = weights.map((weight) => quota(count, weight, total));
  const spare = count - sumOf(quotas.map(({ whole }) => whole));
  if (spare === 0) return quotas.map(({ whole }) => whole);

  // Sorting the bare remainders finds the smallest that still earns a contract.
  const ranked = Float64Array.from(quotas, ({ remainder }) => remainder).sort();
  const threshold = ranked[ranked.length - spare] ?? 0;
  let ties = spare - quotas.filter(({ remainder }) => remainder > threshold).length;
  return quotas.map(({ whole, remainder }) =>
    remainder > threshold || (remainder === threshold && ties-- > 0) ? whole + 1 : whole,
  );
}

/**
 * Shares out `count` contracts in units of the underlying. Buyers who accept part of a contract stand in the
 * draw as one, so that the total stays whole, and then divide their contracts share by share.
 */
export function proRataInUnits(
  count: number,
  buyers: readonly { weight: number; fraction: boolean }[],
  size: number,
): number[] {
  const divisible = buyers.map(({ weight, fraction }) => (fraction ? weight : 0));
  const pooled = divisible.findIndex((weight) => weight > 0);
  const weights = buyers.map(({ weight, fraction }) => (fraction ? 0 : weight));
  if (pooled >= 0) weights[pooled] = sumOf(divisible);
  const contracts = proRata(count, weights);
  const parts = proRata((contracts[pooled] ?? 0) * size, divisible);
  return buyers.map(({ fraction }, index) =>
    fraction ? (parts[index] ?? 0) : (contracts[index] ?? 0) * size,
  );
}
