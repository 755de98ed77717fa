import {
  type Amount,
  attempt,
  type InputError,
  type JalaliDate,
  memoize,
  type OptionType,
} from "../../engine/core/index.ts";
import { fullName, SAFFRON_OPTION_PREFIX, stemName } from "../../engine/instruments/index.ts";
import { type ImeTerms, imeRulebook, type MarketContract } from "../../engine/market/index.ts";
import { tseRulesOn } from "../../engine/rules/index.ts";
import type { NamedContract } from "../../engine/strategies/index.ts";
import { parseContract } from "../typed/contract.ts";
import {
  badCell,
  countOf,
  dateOf,
  isinOf,
  optionalCount,
  optionalPrice,
  positiveOf,
  priceInCell,
  required,
  sizeOf,
  textOf,
} from "./cells.ts";
import { underlyingDayOf } from "./underlyings.ts";

type ContractField =
  | "symbol"
  | "name"
  | "type"
  | "underlying"
  | "strike"
  | "expiry"
  | "size"
  | "isin"
  | "close"
  | "last"
  | "previousClose"
  | "bid"
  | "bidSize"
  | "ask"
  | "askSize"
  | "underlyingPrice"
  | "underlyingLast"
  | "underlyingPreviousClose"
  | "openInterest"
  | "trades"
  | "volume"
  | "underlyingBid"
  | "underlyingAsk"
  | "underlyingBandTop"
  | "underlyingBandBottom";

/** A contract's raw fields from any format, before validation. */
export type ContractRow = Partial<Record<ContractField, unknown>>;

const SAFFRON = "زعفران نگین";
/** The exchange's usual name format: a fast path that skips `parseContract`. */
const USUAL_NAME = /^اختیار([خف]) (?!ت[ .ب])([^-\d]*[^-\d ])-([1-9]\d{0,11})-([\d/]{6,10})$/;
const TSE_SYMBOL = /^([ضط])(\p{L}+(?:[ \u200C]\p{L}+)?) ?\d+$/u;
const IME_SYMBOL = /^([A-Z]{2})[A-Z]{2}\d\d([CP])\d+$/i;

export function isOptionSymbol(text: string): boolean {
  return TSE_SYMBOL.test(text) || IME_SYMBOL.test(text);
}

export function isOptionName(text: string): boolean {
  return /^(?:قرارداد )?اختیار/.test(text);
}

function typeOf(value: unknown): OptionType | null {
  const text = textOf(value).toLowerCase();
  // In «خرید اختیار فروش» the first word is the side.
  const word = text.replace(/^.*اختیار/, "");
  if (/^(?:c|خ|ض)$|call|کال/.test(word)) return "call";
  if (/^(?:p|ف|ط)$|put|پوت/.test(word)) return "put";
  if (word.includes("خرید") !== word.includes("فروش")) return word.includes("خرید") ? "call" : "put";
  if (text) throw badCell("unreadable-cell", "type", value);
  return null;
}

export function symbolType(symbol: string): OptionType | undefined {
  const letter = TSE_SYMBOL.exec(symbol)?.[1] ?? IME_SYMBOL.exec(symbol)?.[2];
  return letter === undefined ? undefined : /[ضc]/i.test(letter) ? "call" : "put";
}

function symbolUnderlying(symbol: string, ime?: ImeTerms): { underlying: string; isStem?: boolean } {
  if (ime?.goods === "saffron") return { underlying: SAFFRON };
  const stem = TSE_SYMBOL.exec(symbol)?.[2] ?? IME_SYMBOL.exec(symbol)?.[1] ?? "";
  const name = stemName(stem);
  return { underlying: name ?? stem, isStem: stem !== "" && !name };
}

/** Takes a field from its column or from the name. A disagreement means shifted cells, and throws. */
function reconcileField<T>(field: string, column: T | null, named: T | undefined, fault?: InputError): T {
  if (column !== null && named !== undefined && column !== named)
    throw badCell("name-disagrees", field, column);
  if (column === null && named === undefined && fault) throw fault;
  return required(column ?? named, field);
}

/** The exchange lists a new contract at 1 rial, which is a price only once someone has traded or holds it. */
function tradedPrices(
  row: ContractRow,
  active: boolean,
): { close: Amount | null; last: Amount | null; previousClose: Amount | null } {
  const real = (price: Amount | null, traded: boolean): Amount | null =>
    price === "1" && !traded ? null : price;
  const close = real(priceInCell(row.close, "close"), active);
  return {
    close,
    last: real(optionalPrice(row.last), active || close !== null),
    // On a contract's first day of trading, yesterday's price is still the placeholder.
    previousClose: real(optionalPrice(row.previousClose), close === "1"),
  };
}

/** Returns a reader for the rows of one file. */
export function contractReader(): (row: ContractRow) => MarketContract {
  // A board repeats a few dozen dates and names thousands of times.
  const expiryOf = memoize((value: unknown) => dateOf(value, "expiry"));
  const underlyingOf = memoize(fullName);
  const usualSize = memoize((date: JalaliDate) => tseRulesOn(date).contract.size.value);

  function termsIn(name: string): NamedContract {
    const [, letter, underlying, strike, date] = USUAL_NAME.exec(name) ?? [];
    const expiry = strike && attempt(() => expiryOf(date)).value;
    return expiry
      ? { type: letter === "خ" ? "call" : "put", underlying, strike: strike as Amount, expiry }
      : parseContract(name);
  }

  return (row) => {
    const symbol = textOf(row.symbol);
    const name = textOf(row.name);
    if (`${symbol}${name}`.includes("\uFFFD")) throw badCell("unreadable-cell", "name", name || symbol);
    const { value: named, error } = attempt(() => termsIn(isOptionName(symbol) || !name ? symbol : name));
    if (error?.code === "embedded-put") throw error;
    const bySymbol = named ?? attempt(() => parseContract(symbol)).value;
    const fault = error && name ? badCell("unreadable-cell", "name", name) : undefined;
    const type = reconcileField("type", typeOf(row.type), bySymbol?.type ?? symbolType(symbol), fault);
    const strike = reconcileField("strike", positiveOf(row.strike, "strike"), bySymbol?.strike, fault);
    const expiry = reconcileField("expiry", expiryOf(row.expiry), named?.expiry, fault);
    const ime = imeTerms(symbol || name, name);
    const size = sizeOf(row.size);
    const openInterest = countOf(row.openInterest, "openInterest");
    const trades = countOf(row.trades, "trades");
    const volume = optionalCount(row.volume);
    const { close, last, previousClose } = tradedPrices(row, Boolean(trades || volume || openInterest));
    const bid = priceInCell(row.bid, "bid");
    const ask = priceInCell(row.ask, "ask");
    const underlyingDay = underlyingDayOf({
      last: row.underlyingLast,
      previousClose: row.underlyingPreviousClose,
      bid: row.underlyingBid,
      ask: row.underlyingAsk,
      bandTop: row.underlyingBandTop,
      bandBottom: row.underlyingBandBottom,
    });
    const stated = textOf(row.underlying) || underlyingOf(named?.underlying ?? "");
    const { underlying, isStem } = stated ? { underlying: stated } : symbolUnderlying(symbol, ime);
    return {
      symbol: symbol || name,
      underlying,
      type,
      strike,
      size: ime ? imeSize(ime, underlying, size) : (size ?? usualSize(expiry)),
      expiry,
      isin: isinOf(row.isin),
      close,
      last,
      bid,
      ask,
      // A quote for no contracts is a size that the file left out.
      bidSize: (bid && optionalCount(row.bidSize)) || null,
      askSize: (ask && optionalCount(row.askSize)) || null,
      volume,
      underlyingPrice: priceInCell(row.underlyingPrice, "underlyingPrice"),
      openInterest,
      tradedToday: (trades ?? volume) === null ? null : Boolean(trades || volume),
      ...(previousClose && { previousClose }),
      ...(underlyingDay && { underlyingDay }),
      ...(size === null && { sizeAssumed: true }),
      ...(isStem && { underlyingIsStem: true }),
      ...(ime && { ime }),
    };
  };
}

function imeTerms(symbol: string, description: string): ImeTerms | undefined {
  const prefix = IME_SYMBOL.exec(symbol)?.[1]?.toUpperCase();
  if (!prefix) return undefined;
  const saffron = prefix === SAFFRON_OPTION_PREFIX;
  const onFutures = saffron || description.includes("قرارداد آتی");
  return { goods: saffron ? "saffron" : "other", onFutures, date: null, margin: null };
}

/** IME counts an option on futures as one futures contract; the engine counts the units in that contract. */
function imeSize(ime: ImeTerms, underlying: string, stated: number | null): number {
  const countsUnits = stated !== null && (!ime.onFutures || stated > 1);
  return countsUnits ? stated : imeRulebook(ime, underlying).contract.size.value;
}
