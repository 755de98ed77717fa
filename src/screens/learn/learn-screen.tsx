import { lazy, type ReactNode } from "react";
import { useRoute } from "wouter";
import { isLessonId } from "../../course/lessons/catalogue.ts";
import { Home } from "./home/home.tsx";
import { isPracticePage } from "./practice-pages.ts";
import { PracticePage } from "./practice-routes.tsx";

const LessonPage = lazy(async () => ({ default: (await import("./lesson/lesson-page.tsx")).LessonPage }));

export function LearnScreen(): ReactNode {
  const [, params] = useRoute("/learn/:id");
  const id = params?.id;
  if (id === undefined) return <Home />;
  if (isLessonId(id)) return <LessonPage key={id} id={id} />;
  if (isPracticePage(id)) return <PracticePage page={id} />;
  return <Home missing />;
}
