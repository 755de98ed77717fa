import { type Amount, type Calculation, dec, difference, given, product, sum } from "../core/index.ts";
import { openingFees } from "../fees/index.ts";
import { signOf } from "../instruments/index.ts";
import { subjectOf, tradeValue } from "../portfolio/index.ts";
import { isOption, type Leg } from "../strategies/index.ts";
import type { Instrument } from "./run.ts";
import { type Simulator, strategyAt } from "./simulator.ts";
import { contractOf, underlyingUnits } from "./state.ts";

export function closeOf(book: Simulator, instrument: Instrument): Amount {
  return instrument.type === "underlying" ? book.market.price : book.quote(instrument);
}

/** A trade of `count`, which is negative for a sale, at the close unless a price is given. */
export function tradeOf(book: Simulator, instrument: Instrument, count: number, price?: Amount): Leg {
  const deal = { side: count > 0 ? "long" : "short", count: Math.abs(count) } as const;
  const at = price ?? closeOf(book, instrument);
  return instrument.type === "underlying"
    ? { type: "underlying", ...deal, price: at }
    : { ...contractOf(instrument), ...deal, premium: at };
}

/** What `count` shares or futures make as the price goes from one figure to another. */
export function underlyingGain(
  book: Simulator,
  count: number,
  from: Calculation,
  to: Calculation,
): Calculation {
  const side = count > 0 ? "long" : "short";
  return product({ key: "account.holdingGain", subject: { type: "underlying", side } }, [
    difference("account.priceChange", to, from),
    ...underlyingUnits(book.rules, count),
  ]);
}

/** Futures are settled through the margin, and through free cash once that is gone. */
export function settleFutures(book: Simulator, gain: Calculation): void {
  book.pay("market", "margin", gain, "variation");
  const { posted } = book.balances;
  if (posted.startsWith("-")) {
    book.pay("account", "margin", given("account.overdrawn", dec(posted).neg()), "margin-added");
  }
}

function execute(book: Simulator, trade: Leg): void {
  const { rules } = book;
  const [seller, buyer] =
    trade.side === "long" ? (["market", "account"] as const) : (["account", "market"] as const);
  const traded = tradeValue(rules, trade);
  if (isOption(trade)) {
    const count = given({ key: "margin.count", unit: "contracts" }, trade.count);
    book.move(seller, buyer, contractOf(trade), count, "contracts");
    book.pay(buyer, seller, traded, "premium");
    const marked = { ...tradeValue(rules, { ...trade, premium: book.quote(trade) }), key: "account.atClose" };
    const [got, gave] = trade.side === "long" ? [marked, traded] : [traded, marked];
    book.gain(difference({ key: "account.tradeGain", subject: subjectOf(trade) }, got, gave));
    return;
  }
  const [from, to] = [given("strategy.tradePrice", trade.price), given("account.close", book.market.price)];
  const gain = underlyingGain(book, signOf(trade.side) * trade.count, from, to);
  book.gain(gain);
  const count = underlyingUnits(rules, trade.count).pop() as Calculation;
  book.move(seller, buyer, "underlying", count, rules.underlying);
  if (rules.underlying === "shares") book.pay(buyer, seller, traded, "shares");
  else book.pay("market", "account", gain, "variation");
}

/** Books trades with their fees. Checks and margin are the caller's. */
export function fill(book: Simulator, trades: Leg[]): void {
  for (const trade of trades) execute(book, trade);
  for (const fees of openingFees(strategyAt(book.run, book.market, trades))) {
    for (const fee of fees.terms ?? []) book.pay("account", "broker", fee, "fee");
  }
}

/** What the sales of options among some trades brought in. */
export function proceedsOf(book: Simulator, trades: readonly Leg[]): Calculation | undefined {
  const sales = trades.filter((trade) => isOption(trade) && trade.side === "short");
  const values = sales.map((sale) => tradeValue(book.rules, sale));
  return values.length > 1 ? sum("account.proceeds", values) : values[0];
}
