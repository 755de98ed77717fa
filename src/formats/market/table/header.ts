import { attempt } from "../../../engine/core/index.ts";
import { numberOf, textOf } from "../cells.ts";
import { isOptionName } from "../contract-row.ts";
import { roleOf, rolesOf, typeIn } from "./roles.ts";
import { isBlank, type Row } from "./table.ts";

export interface Header {
  /** The place of its last row among the table's; −1 where there is none. */
  at: number;
  /** A label for each column. A header of two rows is joined into one. */
  labels: Row;
  /** All that is written above it. */
  title: string;
}

export const SEARCHED_ROWS = 40;
export const MAX_COLUMNS = 200;
/** Under a group's label, the column that holds the figure itself, beside its change or volume. */
const THE_FIGURE = /^(?:مقدار|قیمت|value|price)$/i;

export const isNumber = (cell: string): boolean =>
  /\d/.test(cell) && !attempt(() => numberOf(cell, "")).error;
export const isFullName = (cell: string): boolean => isOptionName(cell) && /\d/.test(cell);
export const holdsData = (row: Row): boolean =>
  row.map(textOf).some((cell) => isNumber(cell) || isFullName(cell));

const countRoles = (row: Row): number => rolesOf(row).filter(Boolean).length;

/** The row that names the most roles, or else the last row of words above the data. */
function likeliestRow(rows: readonly Row[]): number {
  const top = rows.flatMap((row, at) => (isBlank(row) ? [] : [{ row, at }])).slice(0, SEARCHED_ROWS);
  const scores = top.map(({ row }) => (holdsData(row) ? 0 : countRoles(row)));
  const best = Math.max(0, ...scores);
  if (best > 0) return top[scores.indexOf(best)]?.at ?? -1;
  return top[top.findIndex(({ row }) => holdsData(row)) - 1]?.at ?? -1;
}

function underGroup(group: string, label: string): string {
  const both = [`${group} ${label}`, `${label} ${group}`];
  if (!group || !label) return group || label;
  if (roleOf(group) && THE_FIGURE.test(label)) return both.find(roleOf) ?? group;
  // A volume under «خرید» is not the day's volume, but a strike under any other words is the strike.
  return both.find(roleOf) ?? (roleOf(group) || typeIn(group) ? `${group} ${label}` : label);
}

/** Two rows as one header, where the lower cannot stand alone: it repeats a label, or leaves one to the upper. */
function joined(upper: Row | undefined, lower: Row | undefined): Row | undefined {
  if (!upper || !lower || holdsData(upper) || holdsData(lower)) return undefined;
  // A row of dashes rules the header off, and labels nothing.
  const [groups, labels] = [upper.map(textOf), lower.map((cell) => textOf(cell).replace(/^[-:=]+$/, ""))];
  const filled = labels.filter(Boolean);
  const leans = new Set(filled).size < filled.length || groups.some((group, at) => group && !labels[at]);
  if (!leans || filled.length < 2 || groups.filter(Boolean).length < 2) return undefined;
  let group = "";
  return Array.from({ length: Math.max(groups.length, labels.length) }, (_, at) => {
    group = groups[at] || (labels[at] ? group : "");
    return underGroup(group, labels[at] ?? "");
  });
}

export function findHeader(all: readonly Row[]): Header {
  const rows = all.slice(0, 10 * SEARCHED_ROWS).map((row) => row.slice(0, MAX_COLUMNS));
  const likeliest = likeliestRow(rows);
  const titleAbove = (at: number): string => rows.slice(0, Math.max(at, 0)).flat().map(textOf).join(" ");
  for (const at of [likeliest, likeliest + 1]) {
    const labels = joined(rows[at - 1], rows[at]);
    if (labels && countRoles(labels) > 1) return { at, labels, title: titleAbove(at - 1) };
  }
  return { at: likeliest, labels: rows[likeliest]?.map(textOf) ?? [], title: titleAbove(likeliest) };
}

/** Whether a row further down heads a table of its own. */
export function isHeaderLike(row: Row): boolean {
  return !row.some((cell) => /\p{Nd}/u.test(cell)) && countRoles(row.slice(0, MAX_COLUMNS)) > 1;
}
