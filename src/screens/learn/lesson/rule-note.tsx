import type { ReactNode } from "react";
import type { ChoiceSet } from "../../../course/lessons/lesson.ts";
import { ProvenanceTag } from "../../../ui/explanation/provenance-tag.tsx";
import styles from "./lesson.module.css";
import { useLesson, useLessonText } from "./lesson-text.ts";

/** The rule behind a right answer, with its provenance badge. Most answers have none. */
export function RuleNote({ step, kind }: { step: string; kind: ChoiceSet }): ReactNode {
  const provenance = useLesson().provenance?.[`${step}.${kind}`];
  const { translate } = useLessonText(`steps.${step}.${kind}.right.`);
  if (!provenance) return null;
  return (
    <span className={styles.rule}>
      {translate("rule")} <ProvenanceTag provenance={provenance} />
    </span>
  );
}
