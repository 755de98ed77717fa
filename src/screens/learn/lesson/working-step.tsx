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
import sums from "./working.module.css";

function Sum({ step, lines }: { step: string; lines: WorkingLine[] }): ReactNode {
  const { translate } = useLessonText(`steps.${step}.lines.`);
  const write = useNotation();
  return (
    <dl aria-live="polite" className={sums.lines}>
      {lines.map(({ id, notation, value }) => (
        <div key={id}>
          <dt>{translate(`${id}.label`)}</dt>
          <dd>{write(notation, value)}</dd>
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
      <div className={sums.pair}>
        <section className={sums.example}>
          <h3>{t("lesson.example")}</h3>
          <p>
            <GlossedText>{translate("example")}</GlossedText>
          </p>
          <Sum step={step.id} lines={step.example} />
        </section>
        <section className={sums.yours}>
          <h3>{t("lesson.yours")}</h3>
          <p>{translate("yours")}</p>
          <Sum step={step.id} lines={blank ? step.yours.slice(0, next) : step.yours} />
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
