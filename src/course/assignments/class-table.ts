import { groupedBy, InputError } from "../../engine/core/index.ts";
import type { Skill } from "../exercises/catalogue.ts";
import type { Mistake } from "../exercises/mistakes.ts";
import { drawOf, tally } from "../progress/progress.ts";
import {
  type Assignment,
  type AssignmentResult,
  type AssignmentStatus,
  idOf,
  questionsOf,
  statusOf,
} from "./assignment.ts";
import {
  bySkill,
  type CorrectCount,
  countCorrect,
  type GradedAnswer,
  gradeAnswers,
  scoreOf,
} from "./grades.ts";

/** A submitted result file: regraded, or skipped with an error. */
export type SubmittedFile = RegradedFile | SkippedFile;

export interface RegradedFile {
  file: string;
  result: AssignmentResult;
  assignmentId: string;
  grades: GradedAnswer[];
  score: number;
  status: AssignmentStatus;
  skills: Map<Skill, CorrectCount>;
}

interface SkippedFile {
  file: string;
  error: InputError;
}

export interface ClassTable {
  /** Sorted by name. `sameSeedAs` names another learner with the same seed. */
  rows: (RegradedFile & { sameSeedAs?: string })[];
  skipped: SkippedFile[];
  average: number;
  passed: number;
  skills: Map<Skill, CorrectCount>;
  mistakes: [Mistake, number][];
}

export function regradeFile(file: string, result: AssignmentResult): RegradedFile {
  const { assignment, sitting, lessons } = result;
  const grades = gradeAnswers(questionsOf(assignment, drawOf(sitting)), sitting.answers);
  const score = scoreOf(countCorrect(grades));
  const status = statusOf(assignment, lessons, sitting.finished ? score : undefined);
  return { file, result, assignmentId: idOf(assignment), grades, score, status, skills: bySkill(grades) };
}

/** The assignments that the files belong to, most files first. */
export function assignmentsIn(
  files: readonly SubmittedFile[],
): { id: string; assignment: Assignment; files: number }[] {
  const regraded = files.filter((submitted) => "result" in submitted);
  return groupedBy(regraded, ({ assignmentId }) => assignmentId)
    .map((group) => ({
      id: group[0].assignmentId,
      assignment: group[0].result.assignment,
      files: group.length,
    }))
    .sort((a, b) => b.files - a.files);
}

/** Ranks duplicate submissions of one sitting; only the most complete counts. */
function completeness({ result }: RegradedFile): number {
  return result.lessons.length + result.sitting.answers.length + Number(!!result.sitting.finished);
}

export function classTable(files: readonly SubmittedFile[], assignmentId: string | undefined): ClassTable {
  const skipped: SkippedFile[] = [];
  const sittings = new Map<string, RegradedFile>();
  for (const submitted of files) {
    if ("error" in submitted) skipped.push(submitted);
    else if (submitted.assignmentId !== assignmentId) {
      skipped.push({ file: submitted.file, error: new InputError("other-assignment", "assignment") });
    } else {
      const key = `${submitted.result.sitting.seed} ${submitted.result.sitting.name}`;
      const earlier = sittings.get(key);
      const [counted, dropped] =
        earlier && completeness(earlier) >= completeness(submitted)
          ? [earlier, submitted]
          : [submitted, earlier];
      sittings.set(key, counted);
      if (dropped) skipped.push({ file: dropped.file, error: new InputError("result-repeated") });
    }
  }
  const all = [...sittings.values()];
  const byName = new Intl.Collator("fa").compare;
  const rows = all
    .map((row) => {
      const sameSeedAs = all.find(
        (other) => other !== row && other.result.sitting.seed === row.result.sitting.seed,
      );
      return { ...row, sameSeedAs: sameSeedAs?.result.sitting.name };
    })
    .sort(
      ({ result: a }, { result: b }) =>
        byName(a.sitting.name, b.sitting.name) || a.sitting.attempt - b.sitting.attempt,
    );
  const grades = rows.flatMap((row) => row.grades);
  return {
    rows,
    skipped,
    average: scoreOf(countCorrect(grades)),
    passed: rows.filter(({ status }) => status === "passed" || status === "completed").length,
    skills: bySkill(grades),
    mistakes: tally(grades.flatMap(({ verdict }) => verdict.mistake ?? [])),
  };
}
