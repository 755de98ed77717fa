import { type Calculation, difference, given, sideOf, sum } from "../core/index.ts";
import { feeSchedule, tradeFees } from "../fees/index.ts";
import { explainValue } from "../instruments/index.ts";
import {
  isOption,
  type Quantity,
  signedCount,
  subjectOf,
  type Trade,
  tradeOf,
  tradeValue,
} from "../portfolio/index.ts";
import type { Rulebook } from "../rules/index.ts";
import type { Simulator } from "./simulator.ts";

/** What a position makes as its price goes from one figure to another. */
export function holdingGain(
  rules: Rulebook,
  { instrument, count }: Quantity,
  from: Calculation,
  to: Calculation,
): Calculation {
  const label = { key: "account.holdingGain", subject: subjectOf(instrument, sideOf(count)) };
  return explainValue(label, rules, instrument, difference("account.priceChange", to, from), count);
}

function execute(sim: Simulator, trade: Trade): void {
  const { rules } = sim;
  const { instrument, side } = trade;
  const [seller, buyer] =
    side === "long" ? (["market", "account"] as const) : (["account", "market"] as const);
  const traded = tradeValue(rules, trade);
  const close = sim.quote(instrument);
  if (isOption(trade)) {
    sim.deliver(trade, "contracts");
    sim.pay(buyer, seller, traded, "premium");
    const marked = { ...tradeValue(rules, { ...trade, price: close }), key: "account.atClose" };
    const [got, gave] = side === "long" ? [marked, traded] : [traded, marked];
    sim.gain(difference({ key: "account.tradeGain", subject: subjectOf(instrument, side) }, got, gave));
    return;
  }
  const gain = holdingGain(
    rules,
    { instrument, count: signedCount(trade) },
    given("strategy.tradePrice", trade.price),
    given("account.close", close),
  );
  sim.gain(gain);
  sim.deliver(trade, rules.underlying.asset);
  if (rules.underlying.paidInFull) sim.pay(buyer, seller, traded, "shares");
  else sim.pay("market", "account", gain, "variation");
}

/** Books trades with their fees. Checks and margin are the caller's. */
export function fill(sim: Simulator, trades: readonly Trade[]): void {
  for (const trade of trades) execute(sim, trade);
  for (const fee of tradeFees(sim.rules, trades, feeSchedule(sim.run.market, sim.run.book.fees)))
    sim.pay("account", "broker", fee, "fee");
}

/** A trade of a signed count at the day's close. */
export function atClose(sim: Simulator, { instrument, count }: Quantity): Trade {
  return tradeOf(instrument, count, sim.quote(instrument));
}

/** What the sales of options among some trades brought in. */
export function proceedsOf(sim: Simulator, trades: readonly Trade[]): Calculation | undefined {
  const values = trades
    .filter((trade) => isOption(trade) && trade.side === "short")
    .map((sale) => tradeValue(sim.rules, sale));
  return values.length > 1 ? sum("account.proceeds", values) : values[0];
}
