import { InputError } from "../../engine/core/index.ts";
import type { Skill } from "../exercises/catalogue.ts";
import type { Mistake } from "../exercises/mistakes.ts";
import { tally } from "../progress/progress.ts";
import { type Assignment, idOf, questionsOf, type Result, type Standing, standingOf } from "./assignment.ts";
import { bySkill, type Mark, marksOf, type Share, scoreOf, shareOf } from "./marks.ts";

/** A file that a learner handed in: regraded, or refused with its cause. */
export type Handed = Regraded | Skipped;

export interface Regraded {
  file: string;
  result: Result;
  assignmentId: string;
  marks: Mark[];
  score: number;
  standing: Standing;
  skills: Map<Skill, Share>;
}

interface Skipped {
  file: string;
  error: InputError;
}

export interface ClassTable {
  /** By name. `twin` names another learner who had the very same numbers. */
  rows: (Regraded & { twin?: string })[];
  skipped: Skipped[];
  average: number;
  passed: number;
  skills: Map<Skill, Share>;
  mistakes: [Mistake, number][];
}

export function regraded(file: string, result: Result): Regraded {
  const { assignment, sitting, lessons } = result;
  const marks = marksOf(questionsOf(assignment, sitting.seed), sitting.answers);
  const score = scoreOf(shareOf(marks));
  const standing = standingOf(assignment, lessons, sitting.finished ? score : undefined);
  return { file, result, assignmentId: idOf(assignment), marks, score, standing, skills: bySkill(marks) };
}

/** The assignments that the files answer, that with the most files first. */
export function assignmentsIn(
  files: readonly Handed[],
): { id: string; assignment: Assignment; files: number }[] {
  const found = new Map<string, { id: string; assignment: Assignment; files: number }>();
  for (const handed of files) {
    if ("error" in handed) continue;
    const { assignmentId: id, result } = handed;
    found.set(id, { id, assignment: result.assignment, files: (found.get(id)?.files ?? 0) + 1 });
  }
  return [...found.values()].sort((a, b) => b.files - a.files);
}

/** One sitting that was handed in twice counts once, as it stood when furthest on. */
function progressIn({ result }: Regraded): number {
  return result.lessons.length + result.sitting.answers.length + Number(!!result.sitting.finished);
}

export function classTable(files: readonly Handed[], assignmentId: string | undefined): ClassTable {
  const skipped: Skipped[] = [];
  const sittings = new Map<string, Regraded>();
  for (const handed of files) {
    if ("error" in handed) skipped.push(handed);
    else if (handed.assignmentId !== assignmentId) {
      skipped.push({ file: handed.file, error: new InputError("other-assignment", "assignment") });
    } else {
      const key = `${handed.result.sitting.seed} ${handed.result.sitting.name}`;
      const earlier = sittings.get(key);
      const [kept, dropped] =
        earlier && progressIn(earlier) >= progressIn(handed) ? [earlier, handed] : [handed, earlier];
      sittings.set(key, kept);
      if (dropped) skipped.push({ file: dropped.file, error: new InputError("result-repeated") });
    }
  }
  const all = [...sittings.values()];
  const byName = new Intl.Collator("fa").compare;
  const rows = all
    .map((row) => {
      const twin = all.find(
        (other) => other !== row && other.result.sitting.seed === row.result.sitting.seed,
      );
      return { ...row, twin: twin?.result.sitting.name };
    })
    .sort(
      ({ result: a }, { result: b }) =>
        byName(a.sitting.name, b.sitting.name) || a.sitting.attempt - b.sitting.attempt,
    );
  const marks = rows.flatMap((row) => row.marks);
  return {
    rows,
    skipped,
    average: scoreOf(shareOf(marks)),
    passed: rows.filter(({ standing }) => standing === "passed" || standing === "completed").length,
    skills: bySkill(marks),
    mistakes: tally(marks.flatMap(({ verdict }) => verdict.mistake ?? [])),
  };
}
