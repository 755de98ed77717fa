import * as v from "valibot";
import { InputError } from "../../engine/core/index.ts";
import { type Contract, quoteToUnit } from "../../engine/instruments/index.ts";
import { underlyingBoards } from "../../engine/market/index.ts";
import { isOption, type Trade } from "../../engine/portfolio/index.ts";
import type { Rulebook } from "../../engine/rules/index.ts";
import {
  bestFirst,
  PRESETS,
  type ScreenRow,
  screener,
  sortedRows,
  spansExpiries,
  symbolsOf,
} from "../../engine/strategies/index.ts";
import { check } from "../documents/check.ts";
import * as field from "../documents/fields.ts";
import type { PlainChain } from "./market.ts";

export interface ScreenChainOptions {
  /** The catalogue's id of a strategy whose legs expire together, such as `covered-call`. */
  strategy: string;
  /** Counts the trades' fees, the exercise fee and the delivery tax. True unless given. */
  fees?: boolean;
}

/** One lot of a strategy, bought at the ask and sold at the bid. */
export interface ScreenedRow {
  underlying: string;
  /** Of its options, in the order of the catalogue's legs. */
  symbols: string[];
  /** The result at an unchanged price ÷ the capital × 365 ÷ the days left; `null` where it ties up nothing. */
  yearlyReturn: number | null;
  /** How many lots the best quotes can fill; `null` where their sizes are unknown. */
  lots: number | null;
  /** On a covered call only: the bid ÷ the underlying's price. */
  protection?: number;
}

/** Zero is no price and no size, as in the exchange's files. */
const price = v.nullish(
  v.pipe(
    field.amountField,
    v.transform((value) => (value === "0" ? null : value)),
  ),
  null,
);
const count = v.nullish(field.wholeField, null);

const contract = v.object({
  symbol: field.textField,
  underlying: field.textField,
  type: field.optionTypeField,
  strike: field.priceField,
  size: field.countField,
  expiry: field.dateField,
  close: price,
  bid: price,
  ask: price,
  bidSize: count,
  askSize: count,
  underlyingPrice: price,
  ime: v.optional(
    v.object({
      goods: field.choiceField(["saffron", "other"]),
      onFutures: field.flagField,
      date: v.nullish(field.dateField, null),
      margin: price,
    }),
  ),
});

const chainSchema = v.object({ date: v.nullish(field.dateField), contracts: v.array(contract) });
const optionsSchema = v.object({ strategy: field.textField, fees: v.optional(field.flagField, true) });

/** Fields that no screened figure depends on. */
const UNUSED = { isin: null, last: null, volume: null, openInterest: null, tradedToday: null };

function protectionOf({ legs, price }: ScreenRow, rules: Rulebook): number {
  const { instrument, price: bid } = legs.map(({ trade }) => trade).find(isOption) as Trade<Contract>;
  return quoteToUnit(rules, instrument, Number(bid)) / Number(price);
}

/**
 * Every lot of a strategy that a chain's quotes allow, over all its underlyings, with the highest yearly return
 * first. A chain whose file has no date needs one: pass `{ ...chain, date }`.
 */
export function screenChain(chain: PlainChain, options: ScreenChainOptions): ScreenedRow[] {
  const { date, contracts } = check(chainSchema, chain);
  const { strategy, fees: charged } = check(optionsSchema, options ?? {});
  const preset = PRESETS.find((one) => one.id === strategy && !spansExpiries(one));
  if (!preset) throw new InputError("unknown-choice", "strategy");
  if (!date) throw new InputError("missing", "date");

  const boards = underlyingBoards(
    contracts.map((terms) => ({ ...terms, ...UNUSED })),
    date,
  );
  const rulesOf = new Map(boards.map(({ id, rules }) => [id, rules]));
  const rows = screener(boards, { fees: { tse: { charged }, ime: { charged } } })(preset);
  return sortedRows(rows, bestFirst("yearlyReturn")).map((row) => ({
    underlying: row.underlying,
    symbols: symbolsOf(row),
    yearlyReturn: row.yearlyReturn,
    lots: row.lots,
    ...(preset.id === "covered-call" && {
      protection: protectionOf(row, rulesOf.get(row.boardId) as Rulebook),
    }),
  }));
}
