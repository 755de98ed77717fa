import { quoteMultiplier } from "../contracts/option.ts";
import { difference, given, product } from "../explanation.ts";
import { dec } from "../money.ts";
import type { Book } from "./book.ts";
import { closeOut } from "./calls.ts";
import { freeExcess } from "./posting.ts";
import type { Position } from "./standing.ts";
import { settleFutures, underlyingGain } from "./trades.ts";

function marked(book: Book, held: Position): Position {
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
export function closeDay(book: Book): void {
  const { today, rules, run } = book;
  const { positions, underlying, price, call } = book.balances;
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

  if (call && !today.halted) {
    book.record({ kind: "close", called: false });
    closeOut(book);
    return;
  }
  freeExcess(book);
  // On the last day there is no next close to call for: settlement takes over.
  const called = !call && today.date < run.expiry && dec(book.balances.posted).lt(book.margin.minimum.value);
  if (called) book.update({ call: { since: today.date, ignored: false } });
  book.record({ kind: "close", called });
}
