import { SKILLS, type Skill } from "../exercises/catalogue.ts";
import { generate, type SeededQuestion } from "../exercises/generate.ts";
import { grade } from "../exercises/grade.ts";
import type { Exercise, ExerciseAnswer, Verdict } from "../exercises/problem.ts";

export interface GradedAnswer {
  exercise: Exercise;
  answer: ExerciseAnswer;
  verdict: Verdict;
}

export interface CorrectCount {
  right: number;
  of: number;
}

/** Regenerates the questions and grades their answers. */
export function gradeAnswers(
  questions: readonly SeededQuestion[],
  answers: readonly ExerciseAnswer[],
): GradedAnswer[] {
  return questions.map((question, index) => {
    const [exercise, answer] = [generate(question), answers[index] ?? []];
    return { exercise, answer, verdict: grade(exercise, answer) };
  });
}

export function countCorrect(grades: readonly GradedAnswer[]): CorrectCount {
  return { right: grades.filter(({ verdict }) => verdict.right).length, of: grades.length };
}

/** Out of 100. Rounded down, so that a failing score never shows as the pass mark. */
export function scoreOf({ right, of }: CorrectCount): number {
  return of === 0 ? 0 : Math.floor((100 * right) / of);
}

/** The skills that were asked about, in the course's order. */
export function bySkill(grades: readonly GradedAnswer[]): Map<Skill, CorrectCount> {
  const counts = SKILLS.map(
    (skill) => [skill, countCorrect(grades.filter(({ exercise }) => exercise.skill === skill))] as const,
  );
  return new Map(counts.filter(([, correct]) => correct.of > 0));
}
