import type { Axis } from "./axis.ts";

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Spot {
  x: number;
  y: number;
}

const LINE_HEIGHT = 16;
const TICK_GAP = 4;

/** An upper estimate for Vazirmatn at chart size. Measuring would force a layout during a drag. */
export function textWidth(text: string): number {
  return text.replace(/[\u200c-\u200f\u2066-\u2069]/g, "").length * 6.1 + 6;
}

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** Returns a function that puts each label at its first free spot within `bounds`, in call order. */
export function labelPlacer(bounds: Box): (text: string, spots: readonly Spot[]) => Spot | undefined {
  const taken: Box[] = [];
  return (text, spots) => {
    const half = textWidth(text) / 2;
    for (const spot of spots) {
      const x = Math.min(Math.max(spot.x, bounds.left + half), bounds.right - half);
      const box = {
        left: x - half,
        right: x + half,
        top: spot.y - LINE_HEIGHT / 2,
        bottom: spot.y + LINE_HEIGHT / 2,
      };
      if (box.top < bounds.top || box.bottom > bounds.bottom || taken.some((other) => overlap(box, other)))
        continue;
      taken.push(box);
      return { x, y: spot.y };
    }
    return undefined;
  };
}

/** Moves ascending positions apart until each is `gap` from the next, keeping within `min` and `max`. */
export function spreadApart(positions: readonly number[], gap: number, min: number, max: number): number[] {
  // Neighbours that collide form a block, centred on where its members want to be.
  const blocks: { wanted: number; count: number; start: number }[] = [];
  for (const position of positions) {
    let block = { wanted: position, count: 1, start: 0 };
    for (;;) {
      const length = (block.count - 1) * gap;
      block.start = Math.max(min, Math.min(block.wanted / block.count - length / 2, max - length));
      const before = blocks[blocks.length - 1];
      if (!before || before.start + before.count * gap <= block.start) break;
      blocks.pop();
      block = { wanted: before.wanted + block.wanted, count: before.count + block.count, start: 0 };
    }
    blocks.push(block);
  }
  return blocks.flatMap(({ start, count }) =>
    Array.from({ length: count }, (_, index) => start + index * gap),
  );
}

/** Every tick of an axis that is `length` pixels long, or every second or third where the labels would touch. */
export function ticksThatFit(
  { min, max, ticks }: Axis,
  length: number,
  label: (value: number) => string,
): number[] {
  const [first, second] = ticks;
  if (first === undefined || second === undefined) return ticks;
  const widest = Math.max(...ticks.map((tick) => textWidth(label(tick))));
  const step = second - first;
  const stride = Math.ceil((widest + TICK_GAP) / ((step / (max - min)) * length));
  return ticks.filter((tick) => Math.round(tick / step) % stride === 0);
}
