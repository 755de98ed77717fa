import type { ExerciseAnswer } from "../../../../course/exercises/problem.ts";
import { clamped } from "./form.ts";

/** A point on the grid, in fractional columns and rows. */
export interface GridPoint {
  column: number;
  row: number;
}

/** A gesture that moves less than this many columns sideways drags a single point. */
const STROKE_THRESHOLD = 0.5;

/** Applies one gesture: a drag moves the nearest point, and a stroke sets each point that it crosses. */
export function strokeRows(
  before: ExerciseAnswer,
  points: readonly GridPoint[],
  maxRows: number,
): ExerciseAnswer {
  const rows = [...before];
  const [first, last] = [points[0], points[points.length - 1]];
  if (!first || !last) return rows;
  const set = (column: number, row: number): void => {
    rows[clamped(Math.round(column), 0, rows.length - 1)] = clamped(Math.round(row), -maxRows, maxRows) + 0;
  };
  if (points.every(({ column }) => Math.abs(column - first.column) < STROKE_THRESHOLD)) {
    set(first.column, last.row);
    return rows;
  }
  // The stroke's ends snap to a column that they fall just short of.
  set(first.column, first.row);
  if (Math.abs(last.column - Math.round(last.column)) < STROKE_THRESHOLD / 2) set(last.column, last.row);
  points.reduce((from, to) => {
    for (const column of rows.keys()) {
      const share = (column - from.column) / (to.column - from.column);
      if (share > 0 && share <= 1) set(column, from.row + share * (to.row - from.row));
    }
    return to;
  });
  return rows;
}
