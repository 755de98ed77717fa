import { type ExerciseKind, kindsOf, SKILLS, type Skill } from "./catalogue.ts";
import type { SeededQuestion } from "./generate.ts";
import { createRng, MAX_SEED } from "./rng.ts";

export const ROUND_LENGTH = 5;
const EXAM_QUESTIONS_PER_SKILL = 2;
export const EXAM_LENGTH = SKILLS.length * EXAM_QUESTIONS_PER_SKILL;

/** What decides the numbers of a round or a sitting. */
export type Draw = Omit<SeededQuestion, "source">;

/** Derives one seed per source from `seed`. */
export function seeded(
  sources: readonly SeededQuestion["source"][],
  { seed, version }: Draw,
): SeededQuestion[] {
  const rng = createRng(seed);
  return sources.map((source) => ({ source, seed: rng.between(0, MAX_SEED), version }));
}

/** Draws from the pools round-robin. A kind repeats only once its pool is used up. */
export function roundOf(pools: readonly (readonly ExerciseKind[])[], draw: Draw): SeededQuestion[] {
  const rng = createRng(draw.seed);
  const shuffledPools = pools.map((pool) => rng.shuffled(pool));
  const kinds = Array.from({ length: ROUND_LENGTH }, (_, turn) => {
    const shuffledPool = shuffledPools[turn % shuffledPools.length] ?? [];
    return shuffledPool[Math.floor(turn / shuffledPools.length) % shuffledPool.length] as ExerciseKind;
  });
  return seeded(kinds, draw);
}

export function examOf(draw: Draw): SeededQuestion[] {
  const rng = createRng(draw.seed);
  const kindsFor = (skill: Skill): ExerciseKind[] =>
    rng.shuffled(kindsOf(skill)).slice(0, EXAM_QUESTIONS_PER_SKILL);
  return seeded(SKILLS.flatMap(kindsFor), draw);
}
