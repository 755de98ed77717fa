import { type Assignment, idOf, standingOf } from "../../../course/assignments/assignment.ts";
import { EXAM, EXAM_PASS_MARK, type Progress, sittingOf } from "../../../course/progress/progress.ts";
import { packDocument } from "../../../formats/documents/link.ts";
import type { Report } from "./lms.ts";

/** What an LMS is told. The whole course is passed by its final exam; either way the best attempt counts. */
export function reportOf(progress: Progress, assignment: Assignment | undefined, location: string): Report {
  const sitting = sittingOf(progress, assignment ? idOf(assignment) : EXAM);
  const score = sitting?.best;
  const byExam = score === undefined ? "incomplete" : score >= EXAM_PASS_MARK ? "passed" : "failed";
  const status = assignment ? standingOf(assignment, progress.lessons, score) : byExam;
  // Only the package's own sitting is sent, which is what keeps the data within its limit.
  const sent: Progress = { ...progress, sittings: sitting ? [sitting] : [] };
  // An LMS with a mastery score passes a learner on the score alone, so none is sent before the end.
  return {
    status,
    score: status === "incomplete" ? undefined : score,
    location,
    suspendData: packDocument(sent),
  };
}
