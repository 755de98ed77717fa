import { Undo2 } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { useTranslation } from "react-i18next";
import { rewound } from "../../../engine/account/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { useScrollIntoView } from "../../../ui/player/scroll-into-view.ts";
import { AdjustmentPicture } from "../tools/adjustment-picture.tsx";
import { useRun } from "../use-run.ts";
import { Ending } from "./ending.tsx";
import { MarginCallPanel } from "./margin-call-panel.tsx";
import styles from "./today.module.css";
import { useSentences } from "./use-sentences.ts";

/** A day with more steps than this tells only its last ones; the statement has them all. */
const MOST_TOLD = 8;

function Adjusted({ children }: { children: ReactNode }): ReactNode {
  return <Stack ref={useScrollIntoView<HTMLDivElement>()}>{children}</Stack>;
}

/** What happened on the day on show, and the decision that it asks for. */
export function Story(): ReactNode {
  const { t } = useTranslation("account");
  const sentenceOf = useSentences();
  const { run, steps, day, today, now, change, readOnly } = useRun();
  const todays = steps.map((step, index) => ({ step, index })).filter(({ step }) => step.day === day);
  // A straddle's call and put change alike, and are shown once.
  const adjustments = new Map(
    todays.flatMap(({ step, index }) =>
      step.kind !== "adjustment"
        ? []
        : step.series.map(
            (series) =>
              [
                `${index} ${series.before.strike} ${series.before.size}`,
                { series, kind: step.action.kind },
              ] as const,
          ),
    ),
  );
  const decided = run.actions.some(({ date }) => date === today.date);

  // A decision removes its button, so the focus moves to the log.
  const log = useRef<HTMLDivElement>(null);
  const known = useRef(run.actions.length);
  useEffect(() => {
    const lost = document.activeElement === document.body;
    if (lost && known.current !== run.actions.length) log.current?.focus({ preventScroll: true });
    known.current = run.actions.length;
  }, [run.actions.length]);

  return (
    <Stack gap={3}>
      <div ref={log} tabIndex={-1} role="log" aria-label={t("story.title")} className={styles.story}>
        {todays.slice(-MOST_TOLD).map(({ step, index }) => (
          <p key={index} data-kind={step.kind}>
            <GlossaryText>{sentenceOf(step)}</GlossaryText>
          </p>
        ))}
      </div>
      {adjustments.size > 0 && (
        <Adjusted key={day}>
          {[...adjustments].map(([key, { series, kind }]) => (
            <AdjustmentPicture
              key={key}
              adjustment={series}
              kind={kind}
              contract={{ name: run.market.underlying.name, type: series.type, expiry: series.expiry }}
            />
          ))}
        </Adjusted>
      )}
      {today.date === run.expiry ? (
        <Ending />
      ) : (
        now.after.marginCall && <MarginCallPanel key={steps.length} />
      )}
      {decided && !readOnly && (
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
