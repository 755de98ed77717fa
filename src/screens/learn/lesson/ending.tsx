import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { solved } from "../../../course/lessons/judge.ts";
import type { Step } from "../../../course/lessons/lesson.ts";
import { linkTo } from "../../../platform/links/links.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { Row } from "../../../ui/layout/layout.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";
import { StepHeading } from "./step-heading.tsx";

/** What to keep from the lesson, and its last scene to play with in the full screen. */
export function Ending({ steps, onward }: { steps: readonly Step[]; onward: ReactNode }): ReactNode {
  const { t } = useTranslation("learn");
  const { say, namesUnder } = useLessonText();
  const documents = steps.flatMap((step) => {
    const scene = step.kind === "experiment" && solved(step);
    return scene && "document" in scene ? [scene.document] : [];
  });
  const last = documents[documents.length - 1];
  return (
    <div className={styles.column}>
      <StepHeading phase={t("lesson.phases.done")} title={t("lesson.recap")} />
      <ul className={styles.recap}>
        {namesUnder("recap").map((name) => (
          <li key={name}>
            <Check size={18} aria-hidden />
            <p>
              <GlossedText>{say(`recap.${name}`)}</GlossedText>
            </p>
          </li>
        ))}
      </ul>
      <Row>
        {onward}
        {last && <ButtonLink to={linkTo(last)}>{t("lesson.explore")}</ButtonLink>}
      </Row>
    </div>
  );
}
