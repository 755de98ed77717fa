/** A stretch of final prices with one outcome. The last runs to `Infinity`. */
export interface Region {
  from: number;
  to: number;
  outcome: "gain" | "loss" | "even";
}

/** A price and the sign of the result there. Between neighbours the result keeps to one side of zero. */
export interface SignedPoint {
  price: number;
  sign: number;
}

/** `points` ascend from zero and hold every break-even; `tail` is the sign past the last of them. */
export function regionsOf(points: readonly SignedPoint[], tail: number): Region[] {
  const regions: Region[] = [];
  let last: Region | undefined;
  points.forEach(({ price, sign }, index) => {
    const next = points[index + 1];
    const inside = next ? sign || next.sign : tail;
    const outcome = inside > 0 ? "gain" : inside < 0 ? "loss" : "even";
    const to = next?.price ?? Infinity;
    if (last?.outcome !== outcome) {
      last = { from: price, to, outcome };
      regions.push(last);
    }
    last.to = to;
  });
  return regions;
}

/** A zero is a break-even unless it lies inside a flat stretch, which gives only its ends. */
export function isBreakEven(points: readonly SignedPoint[], index: number, tail: number): boolean {
  return (
    points[index]?.sign === 0 && (points[index - 1]?.sign !== 0 || (points[index + 1]?.sign ?? tail) !== 0)
  );
}
