import { millsRatio, normalPdf } from "./normal.ts";

// Black's formula with its units taken out. `distance` is |ln(forward / strike)| and `spread` is vol × √years.
// By parity a call and a put have the same time value, so only the out-of-the-money one is ever computed.

/** Below this spread the two Mills ratios share too many digits to be subtracted. */
const NARROW = 1e-3;

/** R(middle − half) − R(middle + half), where R is the Mills ratio; the first argument is about zero or more. */
export function millsGap(middle: number, half: number): number {
  if (2 * half >= NARROW) return millsRatio(middle - half) - millsRatio(middle + half);
  const ratio = millsRatio(middle);
  const first = middle * ratio - 1;
  const second = ratio + middle * first;
  const third = 2 * first + middle * second;
  return -2 * half * (first + (half * half * third) / 6);
}

/** Whether `millsGap` applies. Past this point the share is found from what it lacks of 1. */
export function inTail(middle: number, half: number): boolean {
  return middle >= half || 2 * half < NARROW;
}

/** Time value as a share of its upper bound, the smaller of the discounted forward and strike. */
export function timeValueShare(distance: number, spread: number): number {
  const middle = distance / spread;
  const half = spread / 2;
  const z = middle - half;
  const density = normalPdf(z);
  if (spread < NARROW) return density === 0 ? 0 : density * millsGap(middle, half);
  const near = millsRatio(Math.abs(z));
  const far = millsRatio(middle + half);
  return z >= 0 ? density * (near - far) : 1 - density * (near + far);
}
