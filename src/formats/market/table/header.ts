import { attempt } from "../../../engine/core/index.ts";
import { numberOf, textOf } from "../cells.ts";
import { isOptionName } from "../contract-row.ts";
import { roleOf, rolesOf, typeIn } from "./roles.ts";
import { isBlank, type TableRow } from "./table.ts";

export interface Header {
  /** The index of the header's last row, or −1 if there is no header. */
  at: number;
  /** A label for each column. A header of two rows is joined into one. */
  labels: TableRow;
  /** The text of the rows above the header. */
  title: string;
}

export const SEARCHED_ROWS = 40;
export const MAX_COLUMNS = 200;
/** In a two-row header, the label of a group's value column, as opposed to its change or volume. */
const VALUE_LABEL = /^(?:مقدار|قیمت|value|price)$/i;

export const isNumber = (cell: string): boolean =>
  /\d/.test(cell) && !attempt(() => numberOf(cell, "")).error;
export const isFullName = (cell: string): boolean => isOptionName(cell) && /\d/.test(cell);
export const holdsData = (row: TableRow): boolean =>
  row.map(textOf).some((cell) => isNumber(cell) || isFullName(cell));

const countRoles = (row: TableRow): number => rolesOf(row).filter(Boolean).length;

/**
 * How much a row looks like a header. A label may be a number, such as a year. Each one counts against the
 * row, and a date twice, so that a title of names and values loses to the header under it.
 */
function headerScore(row: TableRow): number {
  if (!holdsData(row)) return countRoles(row);
  const cells = row.map(textOf);
  const roles = cells.some(isFullName) ? 0 : countRoles(row);
  const figures = cells.filter((cell) => /^[-+]?\d/.test(cell)).length;
  const dates = cells.filter((cell) => /^\d+[-/]\d+[-/]\d/.test(cell)).length;
  return roles > Math.max(figures, 1) ? Math.max(roles - 0.75 * (figures + dates), 0) : 0;
}

const isDataRow = (row: TableRow): boolean => holdsData(row) && headerScore(row) === 0;

/** The row that names the most roles, or else the last row of words above the data. */
function likeliestRow(rows: readonly TableRow[]): number {
  const top = rows.flatMap((row, at) => (isBlank(row) ? [] : [{ row, at }])).slice(0, SEARCHED_ROWS);
  const scores = top.map(({ row }) => headerScore(row));
  const best = Math.max(0, ...scores);
  if (best > 0) return top[scores.indexOf(best)]?.at ?? -1;
  return top[top.findIndex(({ row }) => holdsData(row)) - 1]?.at ?? -1;
}

function underGroup(group: string, label: string): string {
  const both = [`${group} ${label}`, `${label} ${group}`];
  if (!group || !label) return group || label;
  if (roleOf(group) && VALUE_LABEL.test(label)) return both.find(roleOf) ?? group;
  // A label under a known group is qualified by it: volume under «خرید» is not the day's volume. Under any
  // other group the label keeps its own meaning.
  return both.find(roleOf) ?? (roleOf(group) || typeIn(group) ? `${group} ${label}` : label);
}

/** Joins two header rows when the lower is ambiguous alone: it repeats a label, or leaves one blank. */
function joined(upper: TableRow | undefined, lower: TableRow | undefined): TableRow | undefined {
  if (!upper || !lower || isDataRow(upper) || isDataRow(lower)) return undefined;
  // A row of dashes is a separator, not labels.
  const [groups, labels] = [upper.map(textOf), lower.map((cell) => textOf(cell).replace(/^[-:=]+$/, ""))];
  const filled = labels.filter(Boolean);
  const needsUpperRow =
    new Set(filled).size < filled.length || groups.some((group, at) => group && !labels[at]);
  if (!needsUpperRow || filled.length < 2 || groups.filter(Boolean).length < 2) return undefined;
  let group = "";
  return Array.from({ length: Math.max(groups.length, labels.length) }, (_, at) => {
    group = groups[at] || (labels[at] ? group : "");
    return underGroup(group, labels[at] ?? "");
  });
}

export function findHeader(all: readonly TableRow[]): Header {
  const rows = all.slice(0, 10 * SEARCHED_ROWS).map((row) => row.slice(0, MAX_COLUMNS));
  const likeliest = likeliestRow(rows);
  const titleAbove = (at: number): string => rows.slice(0, Math.max(at, 0)).flat().map(textOf).join(" ");
  for (const at of [likeliest, likeliest + 1]) {
    const labels = joined(rows[at - 1], rows[at]);
    if (labels && countRoles(labels) > 1) return { at, labels, title: titleAbove(at - 1) };
  }
  return { at: likeliest, labels: rows[likeliest]?.map(textOf) ?? [], title: titleAbove(likeliest) };
}

/** Whether a body row looks like the header of another table. */
export function isHeaderLike(row: TableRow): boolean {
  return !row.some((cell) => /\p{Nd}/u.test(cell)) && countRoles(row.slice(0, MAX_COLUMNS)) > 1;
}
