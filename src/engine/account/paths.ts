import { normalDraw, seededRandom } from "../core/index.ts";
import type { StoryName } from "./run.ts";

// A path gives target prices, as multiples of the first price. The daily band, halts and corporate
// actions then decide the closes.

type Waypoints = readonly (readonly [progress: number, level: number])[];

interface StoryShape {
  outline: Waypoints;
  /** The size of the daily wobble around the outline. */
  noise: number;
  /** The part of the run in which the underlying does not trade. */
  halt?: readonly [from: number, to: number];
}

// biome-ignore format: one story a line
const STORY_SHAPES: Record<StoryName, StoryShape> = {
  calm: { outline: [[0, 1], [0.3, 1.03], [0.65, 0.98], [1, 1.02]], noise: 0.008 },
  rally: { outline: [[0, 1], [0.1, 1.02], [0.6, 1.47], [0.75, 1.4], [1, 1.52]], noise: 0.006 },
  crash: { outline: [[0, 1], [0.1, 1.02], [0.8, 0.54], [0.9, 0.57], [1, 0.53]], noise: 0.006 },
  queue: { outline: [[0, 1], [0.15, 1.01], [0.16, 1.56], [0.7, 1.56], [1, 1.32]], noise: 0.006 },
  halt: { outline: [[0, 1], [0.3, 1.03], [0.35, 0.52], [0.7, 0.52], [1, 0.6]], noise: 0.008, halt: [0.3, 0.55] },
};

function levelAt(outline: Waypoints, progress: number): number {
  const next = outline.findIndex(([at]) => at >= progress);
  const [to, high] = outline[next] ?? [progress, 1];
  const [from, low] = outline[next - 1] ?? [to, high];
  return to === from ? high : low + ((high - low) * (progress - from)) / (to - from);
}

function along(outline: Waypoints, days: number): number[] {
  return Array.from({ length: days }, (_, day) => levelAt(outline, day / Math.max(days - 1, 1)));
}

export function storyLevels(story: StoryName, days: number): number[] {
  const { outline, noise } = STORY_SHAPES[story];
  const random = seededRandom(days);
  return along(outline, days).map((level, day) => (day === 0 ? 1 : level * (1 + noise * normalDraw(random))));
}

export function storyHalts(story: StoryName, day: number, days: number): boolean {
  const { halt } = STORY_SHAPES[story];
  const progress = day / Math.max(days - 1, 1);
  return halt !== undefined && progress > halt[0] && progress <= halt[1];
}

export function drawnLevels(levels: readonly number[], days: number): number[] {
  return along(
    levels.map((level, index) => [index / (levels.length - 1), level]),
    days,
  );
}

export interface Diffusion {
  /** Yearly fractions. With the carry as its drift, the path's mean is the forward price. */
  drift: number;
  volatility: number;
}

/** A lognormal walk through `years`, which are ascending and start where the level is 1. */
export function randomLevels(
  seed: number,
  years: readonly number[],
  { drift, volatility }: Diffusion,
): number[] {
  const random = seededRandom(seed);
  let level = 1;
  return years.map((year, day) => {
    const span = Math.abs(year - (years[day - 1] ?? year));
    level *= Math.exp(
      (drift - volatility ** 2 / 2) * span + volatility * Math.sqrt(span) * normalDraw(random),
    );
    return level;
  });
}
