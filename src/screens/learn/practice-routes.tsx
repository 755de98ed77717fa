import { type ComponentType, lazy, type ReactNode } from "react";
import type { PracticePageId } from "./practice-pages.ts";

function page(load: () => Promise<ComponentType>): ComponentType {
  return lazy(async () => ({ default: await load() }));
}

const PAGES: Record<PracticePageId, ComponentType> = {
  practice: page(async () => (await import("./exercises/practice-page.tsx")).PracticeHome),
  review: page(async () => (await import("./exercises/practice-page.tsx")).ReviewPage),
  exam: page(async () => (await import("./progress/exam-page.tsx")).ExamPage),
  progress: page(async () => (await import("./progress/progress-page.tsx")).ProgressPage),
  assignment: page(async () => (await import("./teachers/assignment-page.tsx")).AssignmentPage),
  teachers: page(async () => (await import("./teachers/editor-page.tsx")).EditorPage),
  worksheet: page(async () => (await import("./teachers/worksheet-page.tsx")).WorksheetPage),
  class: page(async () => (await import("./teachers/class-page.tsx")).ClassPage),
  guide: page(async () => (await import("./teachers/guide-page.tsx")).GuidePage),
};

export function PracticePage({ page: id }: { page: PracticePageId }): ReactNode {
  const Page = PAGES[id];
  return <Page />;
}
