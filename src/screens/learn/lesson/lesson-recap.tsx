import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { LessonId } from "../../../course/lessons/catalogue.ts";
import { solved } from "../../../course/lessons/checks.ts";
import type { ExperimentState } from "../../../course/lessons/experiment-state.ts";
import type { LessonStep } from "../../../course/lessons/lesson.ts";
import { writeAccount } from "../../../formats/documents/account.ts";
import type { AnyDocument } from "../../../formats/documents/document.ts";
import { writeExpiry } from "../../../formats/documents/expiry.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { linkTo } from "../../../platform/links/links.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { Row } from "../../../ui/layout/layout.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";
import { SampleTask } from "./sample-task.tsx";
import { StepHeading } from "./step-heading.tsx";

function documentOf(state: ExperimentState): AnyDocument | undefined {
  if (state.view === "build") return writeStrategy(state.document);
  if (state.view === "expiry") return writeExpiry(state.document);
  return state.view === "account" ? writeAccount(state.document) : undefined;
}

/** The lesson's recap, with a link that opens its last experiment in the full screen. */
export function LessonRecap({
  id,
  steps,
  nextLink,
}: {
  id: LessonId;
  steps: readonly LessonStep[];
  nextLink: ReactNode;
}): ReactNode {
  const { t } = useTranslation("learn");
  const { translate, namesUnder } = useLessonText();
  const documents = steps.flatMap((step) => (step.kind === "experiment" && documentOf(solved(step))) || []);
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
      <SampleTask id={id} />
    </div>
  );
}
