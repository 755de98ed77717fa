import type { Assignment } from "../../../course/assignments/assignment.ts";
import { readAssignment } from "../../../course/assignments/format.ts";
import { readProgress } from "../../../course/progress/format.ts";
import { mergeProgress, NO_PROGRESS } from "../../../course/progress/progress.ts";
import { attempt } from "../../../engine/core/index.ts";
import { unpackDocument } from "../../../formats/documents/link.ts";
import { linkTo } from "../../../platform/links/links.ts";
import { currentPath, navigate } from "../../../platform/links/location.ts";
import { PACKAGE } from "../../../platform/lms/package.ts";
import { findApi, type LmsSession, openSession } from "../../../platform/lms/session.ts";
import { loadDraft, saveDraft } from "../../../platform/persistence/draft.ts";
import { PROGRESS_SLOT, storeProgressWith, useProgress, useProgressStorage } from "../progress/store.ts";
import { reportOf } from "./report.ts";

/** Saves progress to the LMS, and to the browser only while the LMS refuses it. */
function syncProgress(session: LmsSession, assignment: Assignment | undefined): void {
  // Learners share computers, so unsent progress is keyed by learner id.
  const unsent = { ...PROGRESS_SLOT, name: `unsent:${location.pathname}:${session.learner.id}` };
  const lmsProgress = session.suspendData
    ? attempt(() => readProgress(unpackDocument(session.suspendData)))
    : undefined;
  let bookmark = session.location;
  const report = (): void => {
    const progress = useProgress.getState();
    if (currentPath().startsWith("/learn")) bookmark = currentPath();
    const currentReport = reportOf(progress, assignment, bookmark);
    // An unreadable record may be from a later release. It is sent back unchanged, and its status
    // is replaced only by a finished one.
    const accepted = lmsProgress?.error
      ? currentReport.status === "incomplete" ||
        session.report({ ...currentReport, suspendData: session.suspendData })
      : session.report(currentReport);
    saveDraft(unsent, accepted && !lmsProgress?.error ? NO_PROGRESS : progress);
    useProgressStorage.setState({ lms: accepted ? "connected" : "failing" });
  };
  // An LMS gives the name as "Family, Given".
  const learner = session.learner.name.split(",").reverse().join(" ").trim();
  useProgressStorage.setState({ learner, lmsUnreadable: Boolean(lmsProgress?.error) });
  storeProgressWith(
    mergeProgress(lmsProgress?.value ?? NO_PROGRESS, loadDraft(unsent).document ?? NO_PROGRESS),
    report,
  );
  let finished = false;
  // A phone may discard a hidden page without firing `pagehide`.
  document.addEventListener("visibilitychange", () => document.hidden && !finished && report());
  addEventListener("pagehide", () => {
    if (!finished) report();
    finished = true;
    session.finish();
  });
  // A page restored from the back-forward cache has finished its session, and needs a new one.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
}

/** Connects a SCORM package to its LMS, if there is one, and opens it where the learner left off. */
export function connectPackage(): void {
  const assignment = attempt(() => readAssignment(unpackDocument(PACKAGE ?? ""))).value;
  const api = findApi(window);
  const session = api && openSession(api);
  const route = assignment && linkTo(assignment);
  const [bookmark = "/learn"] = /^\/learn\/[\w-]+$/.exec(session?.location ?? "") ?? [];
  if (currentPath() === "/") navigate(route ?? bookmark, { replace: true });
  useProgressStorage.setState({ assignment: route, lms: api ? "failing" : "missing" });
  if (session) syncProgress(session, assignment);
}
