import type { OptionType } from "../../../engine/core/index.ts";
import { type ColumnRole, type Columns, typeIn } from "./roles.ts";
import type { TableRow } from "./table.ts";

// A board often has a call and a put on each row, on the two sides of their strike.

/**
 * For each column, which contract of the row it describes. "first" and "second" are used when headers do
 * not name the type, which then comes from the symbol.
 */
export type ColumnSides = readonly (OptionType | "first" | "second" | null)[];

/** One contract of a row: the columns that could fill each of its roles. */
export interface ContractColumns {
  type?: OptionType;
  candidates: Map<ColumnRole, number[]>;
  /** The columns that the row's other contract does not share. */
  own: number[];
}

/** The roles that a call and a put never share. */
const OWN: readonly ColumnRole[] = [
  "symbol",
  "name",
  "close",
  "bid",
  "ask",
  "openInterest",
  "trades",
  "last",
  "bidSize",
  "askSize",
  "volume",
  "isin",
];

export const placesOf = (columns: Columns, role: ColumnRole): number[] =>
  columns.flatMap((own, column) => (own === role ? [column] : []));

export function sidesOf(labels: TableRow, columns: Columns): ColumnSides {
  const types = columns.map((_, column) => typeIn(labels[column] ?? ""));
  const pairs = [placesOf(columns, "symbol"), placesOf(columns, "name")];
  const [first, second] = pairs.find(({ length }) => length === 2) ?? [];
  const typed = types.includes("call") && types.includes("put");
  if (typed || first === undefined || second === undefined) return types;
  const strike = columns.indexOf("strike");
  const endsItsSide = columns.slice(0, first).some((role) => role === "close" || role === "bid");
  const split = strike > first && strike < second ? strike : endsItsSide ? first + 1 : second;
  return columns.map((_, column) => (column < split ? "first" : "second"));
}

/** One entry for a table with one contract per row, and two for a two-sided board. */
export function contractsInRow(columns: Columns, sides: ColumnSides): ContractColumns[] {
  const names = [
    ...new Set(sides.filter((side, column) => side && OWN.some((role) => role === columns[column]))),
  ];
  const roles = [...new Set(columns)].filter((role) => role !== null);
  return (names.length > 0 ? names : [null]).map((name) => {
    const candidates = new Map<ColumnRole, number[]>();
    for (const role of roles) {
      const all = placesOf(columns, role);
      const here = all.filter((column) => sides[column] === name);
      const places =
        names.length > 1 && (here.length > 0 || OWN.includes(role) || role === "previousClose") ? here : all;
      if (places.length > 0) candidates.set(role, places);
    }
    const own = OWN.flatMap((role) => candidates.get(role) ?? []);
    return { type: name === "call" || name === "put" ? name : undefined, candidates, own };
  });
}
