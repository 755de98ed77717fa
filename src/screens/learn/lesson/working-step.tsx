import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Working, WorkingLine } from "../../../course/lessons/lesson.ts";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { Blank } from "./blank.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";
import { NextBar } from "./next-bar.tsx";
import { useNotation } from "./notation.ts";
import { StepHeading } from "./step-heading.tsx";
import workingStyles from "./working.module.css";

function WorkingLines({ step, lines }: { step: string; lines: WorkingLine[] }): ReactNode {
  const { translate } = useLessonText(`steps.${step}.lines.`);
  const formatAs = useNotation();
  return (
    <dl aria-live="polite" className={workingStyles.lines}>
      {lines.map(({ id, notation, value }) => (
        <div key={id}>
          <dt>{translate(`${id}.label`)}</dt>
          <dd>{formatAs(notation, value)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A worked example, then a similar calculation whose blanks are filled in one at a time. */
export function WorkingStep({ step, onDone }: { step: Working; onDone(): void }): ReactNode {
  const { t } = useTranslation("learn");
  const { translate } = useLessonText(`steps.${step.id}.`);
  const [filled, setFilled] = useState<string[]>([]);
  const next = step.yours.findIndex((line) => line.mistakes && !filled.includes(line.id));
  const blank = step.yours[next];
  return (
    <div className={styles.wideColumn}>
      <StepHeading phase={t("lesson.phases.work")} title={translate("title")} />
      <div className={workingStyles.pair}>
        <section className={workingStyles.example}>
          <h3>{t("lesson.example")}</h3>
          <p>
            <GlossedText>{translate("example")}</GlossedText>
          </p>
          <WorkingLines step={step.id} lines={step.example} />
        </section>
        <section className={workingStyles.yours}>
          <h3>{t("lesson.yours")}</h3>
          <p>{translate("yours")}</p>
          <WorkingLines step={step.id} lines={blank ? step.yours.slice(0, next) : step.yours} />
          {blank && (
            <Blank
              key={blank.id}
              step={step.id}
              line={blank}
              focusOnMount={filled.length > 0}
              onFilled={() => setFilled([...filled, blank.id])}
            />
          )}
        </section>
      </div>
      <NextBar ready={!blank} status={t("lesson.worked")} takesFocus onNext={onDone} />
    </div>
  );
}
