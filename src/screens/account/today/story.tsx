import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { rewound } from "../../../engine/account/edits.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { AdjustmentPicture } from "../tools/adjustment-picture.tsx";
import { useRun } from "../use-run.ts";
import { CallPanel } from "./call-panel.tsx";
import { Ending } from "./ending.tsx";
import styles from "./today.module.css";
import { useSentences } from "./use-sentences.ts";

/** A day with more steps than this tells only its last ones; the statement has them all. */
const MOST_TOLD = 8;

/** What happened on the day on show, and the decision that it asks for. */
export function Story(): ReactNode {
  const { t } = useTranslation("account");
  const sentenceOf = useSentences();
  const { run, steps, day, today, now, change } = useRun();
  const todays = steps.map((step, index) => ({ step, index })).filter(({ step }) => step.day === day);
  const adjustments = todays.flatMap(({ step }) =>
    step.kind === "adjustment" ? step.series.map((series) => ({ series, kind: step.action.kind })) : [],
  );
  const decided = run.actions.some(({ date }) => date === today.date);
  return (
    <Stack gap={3}>
      <div role="log" aria-label={t("story.title")} className={styles.story}>
        {todays.slice(-MOST_TOLD).map(({ step, index }) => (
          <p key={index} data-kind={step.kind}>
            <GlossaryText>{sentenceOf(step)}</GlossaryText>
          </p>
        ))}
      </div>
      {adjustments
        // A straddle's call and put change alike.
        .filter(
          ({ series }, index) =>
            adjustments.findIndex(
              (other) => JSON.stringify(other.series.before) === JSON.stringify(series.before),
            ) === index,
        )
        .map(({ series, kind }) => (
          <AdjustmentPicture
            key={`${today.date} ${series.before.strike} ${series.before.size}`}
            adjustment={series}
            kind={kind}
            contract={{ name: run.underlying.name, type: series.type, expiry: series.expiry }}
          />
        ))}
      {today.date === run.expiry ? <Ending /> : now.after.call && <CallPanel key={steps.length} />}
      {decided && (
        <Row>
          <Button
            variant="quiet"
            icon={Undo2}
            mirrored
            onClick={() => change({ ...rewound(run, today.date), day }, { milestone: true })}
          >
            {t("story.again")}
          </Button>
        </Row>
      )}
    </Stack>
  );
}
