import { dec, difference, given, product } from "../core/index.ts";
import { quoteMultiplier } from "../instruments/index.ts";
import { closeOut } from "./margin-calls.ts";
import { freeExcess } from "./posting.ts";
import type { Simulator } from "./simulator.ts";
import type { AccountPosition } from "./state.ts";
import { settleFutures, underlyingGain } from "./trades.ts";

function marked(book: Simulator, held: AccountPosition): AccountPosition {
  const close = book.quote(held);
  if (close === held.close) return held;
  const side = held.count > 0 ? "long" : "short";
  const multiplier = quoteMultiplier(book.rules, held.size);
  book.gain(
    product({ key: "account.holdingGain", subject: { type: held.type, side, strike: held.strike } }, [
      difference(
        "account.priceChange",
        given("account.close", close),
        given("account.previousClose", held.close),
      ),
      ...(multiplier === 1 ? [] : [given({ key: "margin.size", unit: "shares" }, multiplier)]),
      given({ key: "account.netCount", unit: "contracts" }, held.count),
    ]),
  );
  return { ...held, close };
}

/** Marks the account to today's close, then frees margin, calls for it, or closes out an unmet call. */
export function closeDay(book: Simulator): void {
  const { today, rules, run } = book;
  const { positions, underlying, price, marginCall } = book.balances;
  book.market = today;
  book.update({ price: today.price, positions: positions.map((held) => marked(book, held)) });
  if (underlying !== 0) {
    const gain = underlyingGain(
      book,
      underlying,
      given("account.previousClose", price),
      given("account.close", today.price),
    );
    book.gain(gain);
    if (rules.underlying === "futures") settleFutures(book, gain);
  }

  if (marginCall && !today.halted) {
    book.record({ kind: "close", called: false });
    closeOut(book);
    return;
  }
  freeExcess(book);
  // On the last day there is no next close to call for: settlement takes over.
  const called =
    !marginCall && today.date < run.expiry && dec(book.balances.posted).lt(book.margin.minimum.value);
  if (called) book.update({ marginCall: { since: today.date, ignored: false } });
  book.record({ kind: "close", called });
}
