import { type ExerciseKind, kindsOf, SKILLS, type Skill } from "./catalogue.ts";
import type { Question } from "./deal.ts";
import { diceOf, MAX_SEED } from "./dice.ts";

export const ROUND_LENGTH = 5;
const EXAM_QUESTIONS_PER_SKILL = 2;
export const EXAM_LENGTH = SKILLS.length * EXAM_QUESTIONS_PER_SKILL;

/** Gives each source a seed of its own, all from one. */
export function seeded(sources: readonly Question["source"][], seed: number): Question[] {
  const dice = diceOf(seed);
  return sources.map((source) => ({ source, seed: dice.between(0, MAX_SEED) }));
}

/** A short round that takes the pools in turn, and repeats a kind only when its pool has no other left. */
export function roundOf(pools: readonly (readonly ExerciseKind[])[], seed: number): Question[] {
  const dice = diceOf(seed);
  const decks = pools.map((pool) => dice.shuffled(pool));
  const kinds = Array.from({ length: ROUND_LENGTH }, (_, turn) => {
    const deck = decks[turn % decks.length] ?? [];
    return deck[Math.floor(turn / decks.length) % deck.length] as ExerciseKind;
  });
  return seeded(kinds, seed);
}

export function examOf(seed: number): Question[] {
  const dice = diceOf(seed);
  const kindsFor = (skill: Skill): ExerciseKind[] =>
    dice.shuffled(kindsOf(skill)).slice(0, EXAM_QUESTIONS_PER_SKILL);
  return seeded(SKILLS.flatMap(kindsFor), seed);
}
