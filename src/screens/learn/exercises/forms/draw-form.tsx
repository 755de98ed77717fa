import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import type { ExerciseAnswer } from "../../../../course/exercises/problem.ts";
import { ChartFrame } from "../../../../ui/chart/chart-frame.tsx";
import { PayoffLayer } from "../../../../ui/chart/payoff-layer.tsx";
import type { Point } from "../../../../ui/chart/plot.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Note } from "../../../../ui/layout/layout.tsx";
import { useAnswerText } from "../use-answer-text.ts";
import styles from "./chart.module.css";
import { DrawSurface } from "./draw-surface.tsx";
import type { AnswerFormProps } from "./form.ts";
import { PriceGridlines, TargetLine } from "./guide-lines.tsx";

/** With `onPaper`, renders only the empty grid. */
export function DrawForm({
  task,
  answer,
  onChange,
  right,
  onPaper,
}: AnswerFormProps<"draw"> & { onPaper?: boolean }): ReactNode {
  const { t } = useTranslation("exercises");
  const format = useFormat();
  const answerText = useAnswerText();
  const { prices, step, maxRows } = task;
  const rows = answer ?? prices.map(() => 0);
  const axes = useMemo(() => {
    const [low = 0, high = 0] = [prices[0], prices[prices.length - 1]];
    const ticks = Array.from({ length: maxRows }, (_, index) => (2 * index - maxRows + 1) * step);
    const padding = (high - low) / 30;
    return {
      x: { min: low - padding, max: high + padding, ticks: prices },
      y: { min: -(maxRows + 1) * step, max: (maxRows + 1) * step, ticks },
    };
  }, [prices, step, maxRows]);
  const pointsOf = (line: ExerciseAnswer): Point[] =>
    prices.map((price, index) => [price, (line[index] ?? 0) * step]);
  return (
    <div>
      <Note>
        {!onPaper && t("draw.how")} {t("draw.axes", { unit: format.unitName })}
      </Note>
      <ChartFrame
        {...axes}
        xLabel={format.amount}
        yLabel={format.amount}
        className={styles.drawing}
        summary={t("draw.summary", { line: answerText(task, rows) })}
      >
        <PriceGridlines prices={prices} />
        <PayoffLayer points={onPaper ? [] : pointsOf(rows)} />
        {right ? (
          <TargetLine points={pointsOf(right)} />
        ) : (
          !onPaper && <DrawSurface task={task} rows={rows} onChange={onChange} />
        )}
      </ChartFrame>
    </div>
  );
}
