import { type Assignment, idOf, statusOf } from "../../../course/assignments/assignment.ts";
import { EXAM, EXAM_PASS_MARK, type Progress, sittingOf } from "../../../course/progress/progress.ts";
import { packDocument } from "../../../formats/documents/link.ts";
import type { LmsReport } from "../../../platform/lms/session.ts";

/** The LMS report, from the best attempt. A whole-course package is passed by its final exam. */
export function reportOf(
  progress: Progress,
  assignment: Assignment | undefined,
  location: string,
): LmsReport {
  const sitting = sittingOf(progress, assignment ? idOf(assignment) : EXAM);
  const score = sitting?.best;
  const byExam = score === undefined ? "incomplete" : score >= EXAM_PASS_MARK ? "passed" : "failed";
  const status = assignment ? statusOf(assignment, progress.lessons, score) : byExam;
  // Only the package's own sitting is sent, to stay within the suspend data's limit.
  const sent: Progress = { ...progress, sittings: sitting ? [sitting] : [] };
  // An LMS with a mastery score passes a learner on the score alone, so none is sent before the end.
  return {
    status,
    score: status === "incomplete" ? undefined : score,
    location,
    suspendData: packDocument(sent),
  };
}
