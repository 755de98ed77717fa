import { amount, CONVENTION, dec, type Side } from "../../core/index.ts";
import { takesUnderlying } from "../../fees/index.ts";
import type { Clearing } from "../clearing.ts";
import { deliveryRound, settleDefaults } from "../delivery-round.ts";
import { coverFutures } from "../funds.ts";
import { lapse, payOn } from "../payments.ts";
import { asAsked, cutToPositions, lodge, refuse, refuseOutOfMoney } from "../requests.ts";
import { clearingSide, type SeriesBook } from "../series-book.ts";
import { explainFuturesMargin } from "../settlement-amounts.ts";
import type { CoverLine } from "../steps.ts";

/** Meets futures margins for one side of a series, and reports how they were met. */
function futuresCover(
  clearing: Clearing,
  book: SeriesBook,
  side: Side,
): { cover(account: string, wanted: number): number; report(): void } {
  const term = explainFuturesMargin(clearing.expiry, book.series);
  const margin = dec(term.value);
  const goesLong = takesUnderlying(book.series, side);
  const lines: CoverLine[] = [];
  return {
    cover(account, wanted) {
      const cover = coverFutures(clearing.fundsOf(account), margin, goesLong, wanted);
      const covered = cover.near + cover.far + cover.cash;
      if (covered > 0) lines.push({ account, ...cover, deposit: amount(margin.times(cover.cash)) });
      return covered;
    },
    report() {
      if (lines.length > 0) clearing.record(book, { kind: "cover", side, lines }, { explanation: [term] });
    },
  };
}

function holdsSeveral({ books }: Clearing, account: string): boolean {
  return books.filter(({ positions }) => (positions.get(account)?.net ?? 0) > 0).length > 1;
}

function settleSeries(clearing: Clearing, book: SeriesBook): void {
  const margin = () => [explainFuturesMargin(clearing.expiry, book.series)];
  lodge(clearing, book, (request, position) => (position.net < 0 ? 0 : asAsked(request, position)));
  refuseOutOfMoney(clearing, book, 0, "not-in-the-money");
  refuse(clearing, book, book.buyers, {
    reason: "no-cash-settlement",
    keep: ({ request, count }) => (request.settlement === "cash" ? 0 : count),
    provenance: CONVENTION,
  });
  cutToPositions(clearing, book, CONVENTION);

  const buyers = futuresCover(clearing, book, "long");
  refuse(clearing, book, book.buyers, {
    reason: "no-margin",
    keep: ({ count }, { account }) => buyers.cover(account, count),
    explanation: margin,
    // Which of a buyer's series is funded first is ours.
    provenance: (accounts) =>
      accounts.some((account) => holdsSeveral(clearing, account)) ? CONVENTION : undefined,
  });
  buyers.report();

  const assignment = deliveryRound(clearing, book);
  const writers = futuresCover(clearing, book, "short");
  for (const { position, count } of assignment.writers)
    position.delivered = writers.cover(position.account, count);
  writers.report();
  settleDefaults(clearing, book, assignment, margin);
  lapse(clearing, book);
}

/** Near-month futures that are still open at their own expiry go to delivery of the goods. */
function expireFutures(clearing: Clearing, books: readonly SeriesBook[]): void {
  const open = new Map(clearing.expiry.accounts.map(({ id, futures }) => [id, futures?.near ?? 0]));
  for (const book of books) {
    for (const position of book.positions.values()) {
      const opened = takesUnderlying(book.series, clearingSide(position))
        ? position.delivered
        : -position.delivered;
      open.set(position.account, (open.get(position.account) ?? 0) + opened);
    }
  }
  const size = books[0]?.series.size ?? clearing.rules.contract.size.value;
  const lines = [...open]
    .filter(([, count]) => count !== 0)
    .map(([account, count]) => ({ account, count, units: count * size }));
  if (lines.length === 0) return;
  clearing.day = "futures";
  clearing.record(null, { kind: "futures-expiry", lines });
}

/** IME: an exercised option becomes a futures contract at the strike, marked to the market at once. */
export function settleIntoFutures(clearing: Clearing): void {
  const books = clearing.announcePrice(0);
  for (const book of books) settleSeries(clearing, book);
  const { paymentDay } = clearing.rules.expiry;
  payOn(clearing, paymentDay.value, books, ["futures", "marking", "default", "penalty", "fee"]);
  expireFutures(clearing, books);
}
