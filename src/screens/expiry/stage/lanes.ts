import type { Box } from "../../../ui/chart/labels.ts";
import type { Point } from "../../../ui/chart/plot.ts";

type CubicBezier = readonly [Point, Point, Point, Point];

/** The path from a party's card to the clearing house, in stage pixels. */
export interface Lane {
  /** For an SVG path. */
  path: string;
  /** The room between the cards. A token stays inside it, so that it hides no balance. */
  clear: Box;
  /** The point and heading in degrees at a fraction of the arc length, so that speed is even. */
  at(along: number): { x: number; y: number; heading: number };
}

/**
 * `wide`: the clearing house is between the two sides. `corridor`: above the gap between them. `pair`:
 * above two cards.
 */
export type StageLayout = "wide" | "corridor" | "pair";

function curveBetween(card: Box, house: Box, layout: StageLayout): CubicBezier {
  const middle = (house.left + house.right) / 2;
  const onLeft = card.left < middle;
  const door: Point = [onLeft ? house.left : house.right, house.top * 0.3 + house.bottom * 0.7];
  if (layout === "pair") {
    const x = (card.left + card.right) / 2 + (onLeft ? -1 : 1) * (card.right - card.left) * 0.12;
    return [[x, card.top], [x, door[1] * 0.8 + card.top * 0.2], [x * 0.8 + door[0] * 0.2, door[1]], door];
  }
  const [x, y] = [onLeft ? card.right : card.left, (card.top + card.bottom) / 2];
  if (layout === "wide") return [[x, y], [(x + door[0]) / 2, y], [(x + door[0]) / 2, door[1]], door];
  const trunk = middle + (onLeft ? -7 : 7);
  return [
    [x, y],
    [trunk + (trunk - x) * 0.25, y],
    [trunk, y],
    [trunk, house.bottom],
  ];
}

function curvePoint([a, b, c, d]: CubicBezier, t: number): Point {
  const u = 1 - t;
  const axis = (i: 0 | 1): number =>
    u ** 3 * a[i] + 3 * u * u * t * b[i] + 3 * u * t * t * c[i] + t ** 3 * d[i];
  return [axis(0), axis(1)];
}

/** The part of the stage that no card takes: above a pair of cards, and otherwise between the two sides. */
export function clearArea(stage: Box, cards: readonly Box[], layout: StageLayout): Box {
  if (layout === "pair") return { ...stage, bottom: Math.min(...cards.map(({ top }) => top)) };
  const middle = (stage.left + stage.right) / 2;
  return {
    ...stage,
    left: Math.max(stage.left, ...cards.filter(({ left }) => left < middle).map(({ right }) => right)),
    right: Math.min(stage.right, ...cards.filter(({ left }) => left >= middle).map(({ left }) => left)),
  };
}

const PIECES = 24;

export function laneBetween(card: Box, house: Box, layout: StageLayout, clear: Box): Lane {
  const curve = curveBetween(card, house, layout);
  const [start, ...rest] = curve;
  const pieces = Array.from({ length: PIECES }, (_, index) => {
    const [x, y] = curvePoint(curve, index / PIECES);
    const [nextX, nextY] = curvePoint(curve, (index + 1) / PIECES);
    return { x, y, dx: nextX - x, dy: nextY - y, length: Math.hypot(nextX - x, nextY - y) };
  });
  const whole = pieces.reduce((sum, { length }) => sum + length, 0);
  return {
    path: `M${start.join(" ")}C${rest.flat().join(" ")}`,
    clear,
    at(along) {
      let left = along * whole;
      for (const { x, y, dx, dy, length } of pieces) {
        if (length > 0 && left <= length) {
          const heading = (Math.atan2(dy, dx) * 180) / Math.PI;
          return { x: x + (dx * left) / length, y: y + (dy * left) / length, heading };
        }
        left -= length;
      }
      return { x: curve[3][0], y: curve[3][1], heading: 0 };
    },
  };
}
