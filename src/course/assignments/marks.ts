import { SKILLS, type Skill } from "../exercises/catalogue.ts";
import { deal, type Question } from "../exercises/deal.ts";
import { grade } from "../exercises/grade.ts";
import type { Answer, Exercise, Verdict } from "../exercises/problem.ts";

export interface Mark {
  exercise: Exercise;
  answer: Answer;
  verdict: Verdict;
}

export interface Share {
  right: number;
  of: number;
}

/** Deals the questions again and grades the answers to them. */
export function marksOf(questions: readonly Question[], answers: readonly Answer[]): Mark[] {
  return questions.map((question, index) => {
    const [exercise, answer] = [deal(question), answers[index] ?? []];
    return { exercise, answer, verdict: grade(exercise, answer) };
  });
}

export function shareOf(marks: readonly Mark[]): Share {
  return { right: marks.filter(({ verdict }) => verdict.right).length, of: marks.length };
}

/** Out of 100, and rounded down, so that a score shown at the pass mark has really reached it. */
export function scoreOf({ right, of }: Share): number {
  return of === 0 ? 0 : Math.floor((100 * right) / of);
}

/** The skills that were asked about, in the course's order. */
export function bySkill(marks: readonly Mark[]): Map<Skill, Share> {
  const shares = SKILLS.map(
    (skill) => [skill, shareOf(marks.filter(({ exercise }) => exercise.skill === skill))] as const,
  );
  return new Map(shares.filter(([, share]) => share.of > 0));
}
