import { useCallback, useMemo } from "react";
import type { AccountStep } from "../../../engine/account/index.ts";
import { type Axis, axisAround } from "../../../ui/chart/axis.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useRun } from "../use-run.ts";

const DATES = 4;
/** Pixels after the last day, where lines are named; before the first; and those that the frame takes for itself. */
const NAMES = 40;
const INSET = 8;
const FRAME = 80;
/** Pixels for the widest date, such as «۲۰ اردیبهشت». */
const DATE_WIDTH = 72;

export interface DayAxis {
  x: Axis;
  dateLabel(day: number): string;
}

export const NO_LABEL = (): string => "";

/** Each day's close, and where its orders ended, rather than each order. */
export function chartedSteps(steps: readonly AccountStep[]): AccountStep[] {
  return steps.filter((step, index) => step.kind === "close" || steps[index + 1]?.day !== step.day);
}

/** The whole run along the bottom, so that the axis stays still as days are added. */
export function useDayAxis(width: number): DayAxis {
  const { days } = useRun().simulation;
  const format = useFormat();
  const last = Math.max(days.length - 1, 1);
  const x = useMemo(() => {
    const room = Math.max(width - FRAME - NAMES, 100);
    const gaps = Math.min(Math.floor(room / DATE_WIDTH), DATES - 1);
    const ticks = Array.from({ length: gaps + 1 }, (_, index) => Math.round((index * last) / gaps));
    return {
      min: (-last * INSET) / room,
      max: last * (1 + NAMES / room),
      ticks: [...new Set(ticks)],
    };
  }, [last, width]);
  const dateLabel = useCallback(
    (day: number): string => {
      const date = days[day]?.date;
      if (!date) return "";
      return days.length > 250 ? format.date(date).slice(0, 7) : format.longDate(date, { year: false });
    },
    [days, format],
  );
  return { x, dateLabel };
}

/** An axis around the values that stays the same object while they stay within it. */
export function useValueAxis(values: readonly number[], ticks = 3): Axis {
  const rough = axisAround(values, ticks, 0.12);
  const [first = 0, second = first + (rough.max - rough.min) / 2] = rough.ticks;
  const half = Math.abs(second - first) / 2 || 1;
  const [low, high] = [Math.floor(rough.min / half) * half, Math.ceil(rough.max / half) * half];
  return useMemo(() => axisAround([low, high], ticks, 0), [low, high, ticks]);
}
