export type Point = readonly [x: number, y: number];

/** A cubic curve from a party's card to the clearing house's door, in the stage's pixels. */
export type Lane = readonly [Point, Point, Point, Point];

/** The house between two rows of cards; above a corridor between them; or above a lone pair. */
export type Layout = "wide" | "corridor" | "pair";

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export function laneBetween(card: Box, house: Box, layout: Layout): Lane {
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

export function pathOf([start, ...rest]: Lane): string {
  return `M${start.join(" ")}C${rest.map((point) => point.join(" ")).join(" ")}`;
}

function curvePoint([a, b, c, d]: Lane, t: number): Point {
  const u = 1 - t;
  const axis = (i: 0 | 1): number =>
    u ** 3 * a[i] + 3 * u * u * t * b[i] + 3 * u * t * t * c[i] + t ** 3 * d[i];
  return [axis(0), axis(1)];
}

const PIECES = 24;

/** The point at a part of the lane's length, and the heading there in degrees, so that things move at an even pace. */
export function placeOn(lane: Lane, along: number): { x: number; y: number; heading: number } {
  const pieces = Array.from({ length: PIECES }, (_, index) => {
    const [[x, y], [nextX, nextY]] = [
      curvePoint(lane, index / PIECES),
      curvePoint(lane, (index + 1) / PIECES),
    ];
    return { x, y, dx: nextX - x, dy: nextY - y, length: Math.hypot(nextX - x, nextY - y) };
  });
  let left = along * pieces.reduce((sum, { length }) => sum + length, 0);
  for (const { x, y, dx, dy, length } of pieces) {
    if (length > 0 && left <= length) {
      return {
        x: x + (dx * left) / length,
        y: y + (dy * left) / length,
        heading: (Math.atan2(dy, dx) * 180) / Math.PI,
      };
    }
    left -= length;
  }
  return { x: lane[3][0], y: lane[3][1], heading: 0 };
}
