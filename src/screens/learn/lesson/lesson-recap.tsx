import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { solved } from "../../../course/lessons/checks.ts";
import type { LessonStep } from "../../../course/lessons/lesson.ts";
import { linkTo } from "../../../platform/links/links.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { Row } from "../../../ui/layout/layout.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";
import { StepHeading } from "./step-heading.tsx";

/** The lesson's recap, with a link that opens its last experiment in the full screen. */
export function LessonRecap({
  steps,
  nextLink,
}: {
  steps: readonly LessonStep[];
  nextLink: ReactNode;
}): ReactNode {
  const { t } = useTranslation("learn");
  const { translate, namesUnder } = useLessonText();
  const documents = steps.flatMap((step) => {
    const state = step.kind === "experiment" && solved(step);
    return state && "document" in state ? [state.document] : [];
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
              <GlossedText>{translate(`recap.${name}`)}</GlossedText>
            </p>
          </li>
        ))}
      </ul>
      <Row>
        {nextLink}
        {last && <ButtonLink to={linkTo(last)}>{t("lesson.explore")}</ButtonLink>}
      </Row>
    </div>
  );
}
