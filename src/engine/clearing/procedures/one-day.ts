import { cashRound, reportUnmatched } from "../cash-round.ts";
import type { Clearing } from "../clearing.ts";
import { deliverShares, deliveryRound } from "../delivery-round.ts";
import { deliveryDuty, FEE_ONLY } from "../funds.ts";
import { finalSettlement, lapse } from "../payments.ts";
import { asAsked, cutToPositions, dropUnfunded, lodge, refuseOutOfMoney } from "../requests.ts";

/** TSE in 1395: every request is lodged on the last day, and met in cash first where both sides agree. */
export function settleInOneDay(clearing: Clearing): void {
  const books = clearing.announcePrice(0);
  for (const book of books) {
    lodge(clearing, book, asAsked, true);
    cutToPositions(clearing, book);
    refuseOutOfMoney(clearing, book, 0, "cash-needs-profit", ({ settlement }) => settlement !== "cash");
    // Whoever may end in delivery must be ready for it, though cash may yet be found.
    const delivery = deliveryDuty(book.series, "long");
    dropUnfunded(clearing, book, ({ settlement }) => (settlement === "cash" ? FEE_ONLY : delivery));
    if (clearing.inTheMoney(book, 0)) {
      cashRound(clearing, book, "cash-only", ["cash"]);
      reportUnmatched(clearing, book, "cash");
      cashRound(clearing, book, "cash-first", ["cash-then-physical"]);
    }
    deliverShares(clearing, book, deliveryRound(clearing, book, true));
    lapse(clearing, book);
  }
  finalSettlement(clearing, books, true);
}
