import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";
import { useTranslation } from "react-i18next";
import type { ExerciseAnswer, TaskOf } from "../../../../course/exercises/problem.ts";
import { ChartOverlay } from "../../../../ui/chart/chart-frame.tsx";
import { usePlot } from "../../../../ui/chart/plot.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import styles from "./chart.module.css";
import { clamped, replaced } from "./form.ts";
import { type GridPoint, strokeRows } from "./stroke.ts";

const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 4,
  PageDown: -4,
};

interface DrawSurfaceProps {
  task: TaskOf<"draw">;
  rows: ExerciseAnswer;
  onChange(rows: ExerciseAnswer): void;
}

/** Handles dragging one point, a stroke across many, and the arrow keys on each point. */
export function DrawSurface({
  task: { prices, step, maxRows },
  rows,
  onChange,
}: DrawSurfaceProps): ReactNode {
  const { t } = useTranslation("exercises");
  const format = useFormat();
  const plot = usePlot();
  const stroke = useRef<{ before: ExerciseAnswer; points: GridPoint[] }>(undefined);
  const [firstPrice = 0, secondPrice = 0] = prices;

  function extendStroke({ clientX, clientY }: PointerEvent): void {
    if (!stroke.current) return;
    const { left, top } = plot.overlay.getBoundingClientRect();
    stroke.current.points.push({
      column: (plot.valueAt(clientX - left) - firstPrice) / (secondPrice - firstPrice),
      row: (clientY - top - plot.y(0)) / (plot.y(step) - plot.y(0)),
    });
    onChange(strokeRows(stroke.current.before, stroke.current.points, maxRows));
  }

  function nudge(event: KeyboardEvent, index: number): void {
    const by = KEY_STEPS[event.key];
    if (!by) return;
    event.preventDefault();
    onChange(replaced(rows, index, clamped((rows[index] ?? 0) + by, -maxRows, maxRows)));
  }

  return (
    <ChartOverlay>
      <div
        className={styles.surface}
        style={{
          left: plot.left - 12,
          top: plot.top,
          width: plot.right - plot.left + 24,
          height: plot.bottom - plot.top,
        }}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          stroke.current = { before: rows, points: [] };
          extendStroke(event);
        }}
        onPointerMove={extendStroke}
        onLostPointerCapture={() => {
          stroke.current = undefined;
        }}
      />
      {prices.map((price, index) => {
        const row = rows[index] ?? 0;
        return (
          <div
            key={price}
            role="slider"
            tabIndex={0}
            aria-label={t("draw.point", { price })}
            aria-orientation="vertical"
            aria-valuemin={-maxRows}
            aria-valuemax={maxRows}
            aria-valuenow={row}
            aria-valuetext={format.money(row * step, { signed: true })}
            className={styles.handle}
            style={{ left: plot.x(price), top: plot.y(row * step) }}
            onKeyDown={(event) => nudge(event, index)}
          >
            <span>{format.amount(row * step, { signed: true })}</span>
          </div>
        );
      })}
    </ChartOverlay>
  );
}
