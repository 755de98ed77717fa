import { create } from "zustand";
import type { Skill } from "../../../course/exercises/catalogue.ts";
import type { Verdict } from "../../../course/exercises/problem.ts";
import type { LessonId } from "../../../course/lessons/catalogue.ts";
import { readProgress } from "../../../course/progress/format.ts";
import { NO_PROGRESS, type Progress, withAnswer, withLesson } from "../../../course/progress/progress.ts";
import { useCompletedLesson } from "../../../platform/host/embedded.ts";
import { loadDraft, type Slot, saveDraft } from "../../../platform/persistence/draft.ts";
import type { PersistenceProblem } from "../../../platform/persistence/use-persisted-document.ts";
import { today } from "../../../platform/today.ts";

export const PROGRESS_SLOT: Slot<Progress> = {
  name: "progress",
  read: readProgress,
  write: (progress) => progress,
  fallback: () => NO_PROGRESS,
};

/** Where progress is stored, and any problem with storing it. */
interface ProgressStorage {
  problem?: PersistenceProblem;
  /** This field and the next ones are set only in a SCORM package. */
  lms?: "connected" | "failing" | "missing";
  lmsUnreadable?: boolean;
  learner?: string;
  /** The route of the package's assignment. */
  assignment?: string;
}

const stored = loadDraft(PROGRESS_SLOT);

export const useProgress = create<Progress>(() => stored.document ?? NO_PROGRESS);

export const useProgressStorage = create<ProgressStorage>(() => ({
  problem: stored.unreadable && { slot: PROGRESS_SLOT.name, draft: stored.unreadable },
}));

/** When set, saves progress instead of the browser's storage. */
let externalSave: (() => void) | undefined;

export function storeProgressWith(progress: Progress, save: () => void): void {
  externalSave = save;
  updateProgress(() => progress);
}

export function updateProgress(change: (progress: Progress) => Progress): void {
  // Another tab may have added to the stored record since this one read it.
  const latest = externalSave ? undefined : loadDraft(PROGRESS_SLOT).document;
  const next = change(latest ?? useProgress.getState());
  useProgress.setState(next, true);
  if (externalSave) externalSave();
  else saveDraft(PROGRESS_SLOT, next);
}

export function completeLesson(lesson: LessonId): void {
  updateProgress((progress) => withLesson(progress, lesson));
  useCompletedLesson.setState({ lesson }, true);
}

export function recordAnswer(skill: Skill, verdict: Verdict): void {
  updateProgress((progress) => withAnswer(progress, skill, verdict, today()));
}
