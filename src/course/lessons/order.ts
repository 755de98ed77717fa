import { createRng } from "../exercises/rng.ts";

/** Shuffles with a seed from `question`, so that the order is the same on each visit. */
export function shuffled(names: readonly string[], question: string): string[] {
  const seed = [...question].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 2 ** 32, 0);
  return createRng(seed).shuffled(names);
}
