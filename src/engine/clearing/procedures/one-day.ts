import { cashRound, reportUnmatched } from "../cash-round.ts";
import type { Clearing } from "../clearing.ts";
import { deliverShares, deliveryRound } from "../delivery-round.ts";
import { deliveryDuty, FEE_ONLY } from "../funds.ts";
import { finalSettlement, lapse } from "../payments.ts";
import { asAsked, cutToPositions, dropUnfunded, lodge, refuse } from "../requests.ts";
import { explainInTheMoney } from "../settlement-amounts.ts";

/** TSE in 1395: every request is lodged on the last day, and met in cash first where both sides agree. */
export function settleInOneDay(clearing: Clearing): void {
  const books = clearing.announcePrice(0);
  for (const book of books) {
    const inTheMoney = clearing.inTheMoney(book, 0);
    lodge(clearing, book, asAsked, true);
    cutToPositions(clearing, book);
    refuse(clearing, book, book.buyers, {
      reason: "cash-needs-profit",
      keep: ({ request, count }) => (inTheMoney || request.settlement !== "cash" ? count : 0),
      explanation: () => [explainInTheMoney(clearing.expiry, book.series, 0)],
    });
    // Whoever may end in delivery must be ready for it, though cash may yet be found.
    const delivery = deliveryDuty(book.series, "long");
    dropUnfunded(clearing, book, ({ settlement }) => (settlement === "cash" ? FEE_ONLY : delivery));
    if (inTheMoney) {
      cashRound(clearing, book, "cash-only", ["cash"]);
      reportUnmatched(clearing, book, "cash");
      cashRound(clearing, book, "cash-first", ["cash-then-physical"]);
    }
    deliverShares(clearing, book, deliveryRound(clearing, book, true));
    lapse(clearing, book);
  }
  finalSettlement(clearing, books, true);
}
