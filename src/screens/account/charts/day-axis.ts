import { useCallback, useMemo, useState } from "react";
import type { AccountStep } from "../../../engine/account/index.ts";
import { type Axis, axisAround } from "../../../ui/chart/axis.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useSize } from "../../../ui/use-size.ts";
import { useRun } from "../use-run.ts";

const MOST_GAPS = 5;
/** Pixels before the first day and after the last, and those that the frame takes for itself. */
const BEFORE = 8;
const AFTER = 16;
const FRAME = 80;
/** Pixels for the widest date, such as «۲۰ اردیبهشت». */
const DATE_WIDTH = 72;
/** The days that a growing axis starts with. */
const FIRST_SPAN = 4;

interface DayAxis {
  /** For the element whose width the axis has. */
  measure(element: HTMLElement | null): void;
  x: Axis;
  xLabel(day: number): string;
}

/** Each day's close, and where its orders ended, rather than each order. */
export function chartedSteps(steps: readonly AccountStep[]): AccountStep[] {
  return steps.filter((step, index) => step.kind === "close" || steps[index + 1]?.day !== step.day);
}

/** The last day of a growing axis. It grows by half at a time, so the line fills most of it and it seldom moves. */
export function grownSpan(day: number, last: number): number {
  let span = FIRST_SPAN;
  while (span <= day) span = Math.ceil(span * 1.5);
  return Math.min(span, last);
}

/** The days of the whole run, or a span that grows with the day on show. */
export function useDayAxis(extent: "whole" | "growing"): DayAxis {
  const { simulation, day } = useRun();
  const { days } = simulation;
  const format = useFormat();
  const [element, measure] = useState<HTMLElement | null>(null);
  const { width } = useSize(element);
  const end = Math.max(days.length - 1, 1);
  const last = extent === "whole" ? end : grownSpan(day, end);
  const x = useMemo(() => {
    const room = Math.max(width - FRAME - BEFORE - AFTER, 100);
    const most = Math.min(Math.floor(room / DATE_WIDTH), MOST_GAPS, last);
    // Over a few days, uneven gaps would push two dates together.
    const gaps = last < 2 * most && last % most !== 0 ? Math.floor(last / 2) : most;
    const ticks = Array.from({ length: gaps + 1 }, (_, index) => Math.round((index * last) / gaps));
    return { min: (-last * BEFORE) / room, max: last * (1 + AFTER / room), ticks };
  }, [last, width]);
  const xLabel = useCallback(
    (at: number): string => {
      const date = days[at]?.date;
      if (!date) return "";
      return last > 250 ? format.date(date).slice(0, 7) : format.longDate(date, { year: false });
    },
    [days, format, last],
  );
  return { measure, x, xLabel };
}

/** An axis around the values that stays the same object while they stay within it. */
export function useValueAxis(values: readonly number[], floor = Number.NEGATIVE_INFINITY): Axis {
  const rough = axisAround(values, 5, 0.12);
  const [first = 0, second = first + (rough.max - rough.min) / 2] = rough.ticks;
  const grain = Math.abs(second - first) / 4 || 1;
  const low = Math.max(Math.floor(rough.min / grain) * grain, floor);
  const high = Math.ceil(rough.max / grain) * grain;
  return useMemo(() => axisAround([low, high], 5, 0), [low, high]);
}
