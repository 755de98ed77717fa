import type { Answer } from "../../../../course/exercises/problem.ts";
import { clamped } from "./form.ts";

/** A place on the grid, in columns and rows that need not be whole. */
export interface Spot {
  column: number;
  row: number;
}

/** A finger that strays less than this many columns sideways is dragging one point. */
const SLACK = 0.5;

/** The line after one touch: a drag moves its nearest point, and a stroke sets each point that it crosses. */
export function strokeRows(before: Answer, spots: readonly Spot[], reach: number): Answer {
  const rows = [...before];
  const [first, last] = [spots[0], spots[spots.length - 1]];
  if (!first || !last) return rows;
  const set = (column: number, row: number): void => {
    rows[clamped(Math.round(column), 0, rows.length - 1)] = clamped(Math.round(row), -reach, reach) + 0;
  };
  if (spots.every(({ column }) => Math.abs(column - first.column) < SLACK)) {
    set(first.column, last.row);
    return rows;
  }
  // The ends stand in for a column that the stroke began or stopped just short of.
  set(first.column, first.row);
  if (Math.abs(last.column - Math.round(last.column)) < SLACK / 2) set(last.column, last.row);
  spots.reduce((from, to) => {
    for (const column of rows.keys()) {
      const share = (column - from.column) / (to.column - from.column);
      if (share > 0 && share <= 1) set(column, from.row + share * (to.row - from.row));
    }
    return to;
  });
  return rows;
}
