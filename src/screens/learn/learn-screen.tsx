import { type ComponentType, lazy, type ReactNode } from "react";
import { useRoute } from "wouter";
import { isLessonId } from "../../course/lessons/catalogue.ts";
import { Home } from "./home/home.tsx";

const LessonPage = lazy(async () => ({ default: (await import("./lesson/lesson-page.tsx")).LessonPage }));

function page(load: () => Promise<ComponentType>): ComponentType {
  return lazy(async () => ({ default: await load() }));
}

/** The pages under `#/learn` that are not lessons. */
const PAGES: Record<string, ComponentType> = {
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

export function LearnScreen(): ReactNode {
  const [, params] = useRoute("/learn/:id");
  const id = params?.id;
  if (id === undefined) return <Home />;
  if (isLessonId(id)) return <LessonPage key={id} id={id} />;
  const Page = Object.keys(PAGES).includes(id) && PAGES[id];
  return Page ? <Page /> : <Home missing />;
}
