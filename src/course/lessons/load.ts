import type { LessonId } from "./catalogue.ts";
import type { Lesson } from "./lesson.ts";

const files = import.meta.glob<Lesson>("./content/*.ts", { import: "lesson" });
const loading = new Map<LessonId, Promise<Lesson>>();

/** Cached, because React's `use` needs a stable promise. */
export function loadLesson(id: LessonId): Promise<Lesson> {
  const lesson = loading.get(id) ?? files[`./content/${id}.ts`]?.();
  if (!lesson) throw new Error(`Lesson ${id} has no content`);
  loading.set(id, lesson);
  return lesson;
}
