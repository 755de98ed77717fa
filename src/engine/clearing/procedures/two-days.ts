import { CONVENTION, sumOf } from "../../core/index.ts";
import { cashRound, reportUnmatched } from "../cash-round.ts";
import type { Clearing } from "../clearing.ts";
import { deliverShares, deliveryRound } from "../delivery-round.ts";
import { deliveryDuty, FEE_ONLY, spend } from "../funds.ts";
import { finalSettlement, lapse, pay } from "../payments.ts";
import { asAsked, cutToPositions, dropUnfunded, lodge, refuseOutOfMoney } from "../requests.ts";
import { type ExerciseRequest, FOR_CASH } from "../scenario.ts";
import type { ClearingPosition, SeriesBook } from "../series-book.ts";

/** The fee set aside for contracts that found no cash is the buyer's again by the next day. */
function releaseUnmetFees(clearing: Clearing, book: SeriesBook): void {
  for (const { account, claims, cashUnits } of book.buyers) {
    const funded = sumOf(claims.map(({ count, met }) => count + met)) * book.series.size;
    spend(clearing.fundsOf(account), clearing.amounts(book), ["fee"], cashUnits - funded);
  }
}

function settleCashDay(clearing: Clearing, book: SeriesBook): void {
  lodge(clearing, book, (request, position) =>
    request.settlement === "physical" ? 0 : asAsked(request, position),
  );
  cutToPositions(clearing, book, CONVENTION);
  refuseOutOfMoney(clearing, book, -1, "cash-needs-profit");
  dropUnfunded(clearing, book, () => FEE_ONLY);
  cashRound(clearing, book, "cash", FOR_CASH);
  releaseUnmetFees(clearing, book);
  pay(clearing, book, "cash-settlement");
  reportUnmatched(clearing, book, "cash");
  reportUnmatched(clearing, book, "cash-then-physical");
}

/** A request for both days comes back for the part of its count that cash did not meet. */
function askedForDelivery(request: ExerciseRequest, position: ClearingPosition): number {
  if (position.net < 0 || request.settlement === "cash") return 0;
  if (request.settlement === "physical" || request.count === undefined) return asAsked(request, position);
  const met = position.claims.find((claim) => claim.request === request)?.met ?? 0;
  return Math.min(request.count - met, position.open);
}

function settleDeliveryDay(clearing: Clearing, book: SeriesBook): void {
  lodge(clearing, book, askedForDelivery);
  refuseOutOfMoney(clearing, book, 0, "no-consent", ({ outOfMoney }) => outOfMoney);
  cutToPositions(clearing, book, CONVENTION);
  const duty = deliveryDuty(book.series, "long");
  dropUnfunded(clearing, book, () => duty);
  deliverShares(clearing, book, deliveryRound(clearing, book));
  lapse(clearing, book);
}

/** TSE since 1401: cash on the working day before expiry, by that day's price, and delivery on expiry day. */
export function settleInTwoDays(clearing: Clearing): void {
  for (const book of clearing.announcePrice(-1)) settleCashDay(clearing, book);
  const books = clearing.announcePrice(0);
  for (const book of books) settleDeliveryDay(clearing, book);
  finalSettlement(clearing, books, false);
}
