import { memoize } from "../../core/index.ts";
import { spellingKey } from "../../instruments/index.ts";
import type { Doubt } from "../../market/index.ts";
import { type ScreenRow, symbolsOf } from "./row.ts";

/** The figures that rows are sorted and filtered by. */
export const SCREEN_FIGURES = [
  "yearlyReturn",
  "periodReturn",
  "cushion",
  "breakEvenMove",
  "worstLoss",
  "worstLossShare",
  "cost",
  "margin",
  "capital",
  "days",
  "lots",
] as const;
export type ScreenFigure = (typeof SCREEN_FIGURES)[number];

export interface ScreenOrder {
  by: ScreenFigure | "symbols";
  descending: boolean;
}

/** Both ends count. */
export type ScreenBounds = Partial<Record<ScreenFigure, { min?: number; max?: number }>>;

export interface ScreenFilters {
  bounds: ScreenBounds;
  /** A part of the underlying's name or of a symbol, normalized already. */
  text: string;
  /** Leaves out rows with a contract that had no trade that day. */
  tradedOnly: boolean;
  /** Leaves out rows with a contract that lacks a bid or an ask. */
  twoSidedOnly: boolean;
  /** Leaves out underlyings that stand in a queue. */
  unqueuedOnly: boolean;
}

export const SCREEN_SWITCHES = ["tradedOnly", "twoSidedOnly", "unqueuedOnly"] as const;

/** One filter that is on. */
export type ScreenFilter =
  | { name: "text" | (typeof SCREEN_SWITCHES)[number] }
  | { name: ScreenFigure; end: "min" | "max"; limit: number };

export interface ScreenSelection {
  rows: ScreenRow[];
  /** Each row that is left out counts once, under the first filter that it fails. */
  hidden: { filter: ScreenFilter; count: number }[];
}

/** A figure on its limit passes, whatever the noise of doubles. */
const SLACK = 1e-9;

/** A file without sizes must not look like a market without orders, and a gain on no capital beats any least return. */
function passesWithout(figure: ScreenFigure, end: "min" | "max", { result }: ScreenRow): boolean {
  return figure === "lots" || (figure.endsWith("Return") && end === "min" && result > 0);
}

function testsOf(filters: ScreenFilters): { filter: ScreenFilter; passes(row: ScreenRow): boolean }[] {
  const key = spellingKey(filters.text);
  const holds = memoize((name: string) => spellingKey(name).includes(key));
  const lacks = (row: ScreenRow, ...unwanted: Doubt[]): boolean =>
    row.legs.every(({ doubts }) => !doubts.some((doubt) => unwanted.includes(doubt)));
  const switches: Record<(typeof SCREEN_SWITCHES)[number], (row: ScreenRow) => boolean> = {
    tradedOnly: (row) => lacks(row, "untraded"),
    twoSidedOnly: (row) => lacks(row, "one-sided", "close"),
    unqueuedOnly: ({ queue }) => !queue,
  };
  const named = (row: ScreenRow): boolean => holds(row.underlying) || symbolsOf(row).some(holds);
  return [
    ...(key ? [{ filter: { name: "text" as const }, passes: named }] : []),
    ...SCREEN_SWITCHES.filter((name) => filters[name]).map((name) => ({
      filter: { name },
      passes: switches[name],
    })),
    ...SCREEN_FIGURES.flatMap((name) =>
      (["min", "max"] as const).flatMap((end) => {
        const limit = filters.bounds[name]?.[end];
        if (limit === undefined) return [];
        const passes = (row: ScreenRow): boolean => {
          const value = row[name];
          if (value === null) return passesWithout(name, end, row);
          return end === "min" ? value >= limit - SLACK : value <= limit + SLACK;
        };
        return [{ filter: { name, end, limit }, passes }];
      }),
    ),
  ];
}

/** Rows that lack the figure come last, in either direction. */
export function sortedRows(rows: readonly ScreenRow[], { by, descending }: ScreenOrder): ScreenRow[] {
  const sign = descending ? -1 : 1;
  if (by === "symbols") {
    const { compare } = new Intl.Collator("fa", { numeric: true });
    const named = rows.map((row) => ({ row, name: [row.underlying, ...symbolsOf(row)].join(" ") }));
    return named.sort((a, b) => sign * compare(a.name, b.name)).map(({ row }) => row);
  }
  return rows
    .map((row) => ({ row, key: row[by] }))
    .sort(({ key: a }, { key: b }) => (a === b ? 0 : a === null ? 1 : b === null ? -1 : sign * (a - b)))
    .map(({ row }) => row);
}

export function selectRows(
  all: readonly ScreenRow[],
  filters: ScreenFilters,
  order: ScreenOrder,
): ScreenSelection {
  let rows = all;
  const hidden = testsOf(filters).map(({ filter, passes }) => {
    const before = rows.length;
    rows = rows.filter(passes);
    return { filter, count: before - rows.length };
  });
  return { rows: sortedRows(rows, order), hidden };
}
