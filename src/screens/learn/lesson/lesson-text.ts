import { createContext, useContext } from "react";
import { useTranslation } from "react-i18next";
import type { LessonId } from "../../../course/lessons/catalogue.ts";
import type { Lesson } from "../../../course/lessons/lesson.ts";
import { useText } from "../../../ui/i18n/use-text.ts";

interface OpenLesson {
  id: LessonId;
  figures: Record<string, string>;
  provenance: Lesson["provenance"];
  /** Whether the learner has changed step, after which each new step takes the focus. */
  moved: boolean;
}

export const LessonContext = createContext<OpenLesson | null>(null);

export function useLesson(): OpenLesson {
  const lesson = useContext(LessonContext);
  if (!lesson) throw new Error("A step is outside its LessonView");
  return lesson;
}

export interface LessonText {
  /** A string of the lesson, with its figures interpolated. */
  translate(key: string): string;
  /** The names under a key, such as a question's choices. */
  namesUnder(key: string): string[];
}

/** The open lesson's text, under `prefix`. */
export function useLessonText(prefix = ""): LessonText {
  const { id, figures } = useLesson();
  const namespace = `lessons/${id}`;
  const text = useText(namespace);
  const { i18n } = useTranslation();
  return {
    translate: (key) => text(prefix + key, { replace: figures }),
    namesUnder: (key) => Object.keys(i18n.getResource(i18n.language, namespace, prefix + key) ?? {}),
  };
}
