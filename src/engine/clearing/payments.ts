import { type Amount, amount, CONVENTION, ZERO } from "../core/index.ts";
import { takesUnderlying } from "../fees/index.ts";
import type { Asset } from "../ledger/index.ts";
import { type Clearing, contractTransfer } from "./clearing.ts";
import type { Series } from "./scenario.ts";
import {
  type ClearingPosition,
  clearingSide,
  hasSplitContract,
  type SeriesBook,
  sharesDefault,
} from "./series-book.ts";
import { explainInTheMoney, moneynessOn } from "./settlement-amounts.ts";
import type { ClearingTransfer, Payment } from "./steps.ts";

interface Flow {
  asset: Exclude<Asset, "contracts">;
  /** The shares or grams that a position pays or is paid for. */
  units(position: ClearingPosition, series: Series): number;
  pays(position: ClearingPosition, series: Series): boolean;
}

const delivered: Flow["units"] = (position, { size }) => position.delivered * size;
const defaulted: Flow["units"] = (position, { size }) => position.defaulted * size;
const writer: Flow["pays"] = ({ net }) => net < 0;
const taker: Flow["pays"] = (position, series) => takesUnderlying(series, clearingSide(position));
const giver: Flow["pays"] = (position, series) => !taker(position, series);

/** A position's shares or grams that were settled in any way. */
export function settledUnits(position: ClearingPosition, { size }: Series): number {
  return position.cashUnits + (position.delivered + position.defaulted) * size;
}

const FLOWS: Record<Payment, Flow> = {
  "cash-settlement": { asset: "cash", units: ({ cashUnits }) => cashUnits, pays: writer },
  delivery: { asset: "shares", units: delivered, pays: giver },
  strike: { asset: "cash", units: delivered, pays: taker },
  futures: { asset: "futures", units: delivered, pays: giver },
  marking: { asset: "cash", units: delivered, pays: writer },
  default: { asset: "cash", units: defaulted, pays: writer },
  penalty: { asset: "cash", units: defaulted, pays: writer },
  fee: { asset: "cash", units: settledUnits, pays: () => true },
  tax: {
    asset: "cash",
    units: (position, series) => (giver(position, series) ? delivered(position, series) : 0),
    pays: () => true,
  },
};

/** Whether a payment takes a detail from us, even where a notice prints its rate. */
function restsOnConvention({ rules }: Clearing, book: SeriesBook, payment: Payment): boolean {
  switch (payment) {
    // No notice gives the tax's base.
    case "tax":
      return true;
    // TSE's notices do not say who receives the penalty.
    case "penalty":
      return rules.underlying.hasIssuer || sharesDefault(book);
    case "default":
      return sharesDefault(book);
    case "cash-settlement":
      return hasSplitContract(book);
    default:
      return false;
  }
}

/** Moves one kind of payment of one series through the clearing house, if there is any. */
export function pay(clearing: Clearing, book: SeriesBook, payment: Payment): void {
  const { series } = book;
  const amounts = clearing.amounts(book);
  if (amounts.rate(payment).isZero()) return;
  const flow = FLOWS[payment];
  const paidIn: ClearingTransfer[] = [];
  const paidOut: ClearingTransfer[] = [];
  let total = ZERO;
  let [allUnits, mostUnits] = [0, 0];
  for (const position of book.positions.values()) {
    const units = flow.units(position, series);
    const value = units > 0 ? amounts.amount(payment, units) : ZERO;
    if (value.isZero()) continue;
    const pays = flow.pays(position, series);
    const [from, to] = pays ? [position.account, null] : [null, position.account];
    const transfer = {
      from,
      to,
      asset: flow.asset,
      amount: value.toString() as Amount,
      reason: payment,
      series: series.id,
      units,
    };
    (pays ? paidIn : paidOut).push(transfer);
    const { balance } = position;
    if (flow.asset === "cash") balance.cash = pays ? balance.cash.minus(value) : balance.cash.plus(value);
    else balance[flow.asset] += pays ? -value.toNumber() : value.toNumber();
    if (!pays) continue;
    total = total.plus(value);
    allUnits += units;
    mostUnits = Math.max(mostUnits, units);
  }
  if (paidIn.length === 0) return;
  // A charge is rounded account by account, so it is the largest one that can show its working.
  const shown = paidOut.length === 0 ? mostUnits : allUnits;
  const term = amounts.explain(payment, shown);
  clearing.record(
    book,
    { kind: "payment", payment, total: amount(total), contracts: shown / series.size },
    {
      provenance:
        term.provenance?.confidence === "N" && restsOnConvention(clearing, book, payment)
          ? CONVENTION
          : term.provenance,
      transfers: paidIn.concat(paidOut),
      explanation: [term],
    },
  );
}

/** Makes these payments for each series in turn, on a working day after expiry. */
export function payOn(
  clearing: Clearing,
  day: number,
  books: readonly SeriesBook[],
  payments: readonly Payment[],
): void {
  clearing.day = day;
  for (const book of books) for (const payment of payments) pay(clearing, book, payment);
}

/** Contracts that were not settled expire, with no payment on either side. */
export function lapse(clearing: Clearing, book: SeriesBook): void {
  const { series } = book;
  const transfers: ClearingTransfer[] = [];
  let contracts = 0;
  for (const position of [...book.buyers, ...book.writers]) {
    const units = Math.abs(position.net) * series.size - settledUnits(position, series);
    if (units > 0)
      transfers.push(contractTransfer(series, position.account, position.net > 0, units, "lapse"));
    if (position.net < 0) contracts += position.open;
  }
  if (contracts === 0) return;
  const moneyness = moneynessOn(clearing.expiry, series, 0);
  const explanation = [explainInTheMoney(clearing.expiry, series, 0)];
  clearing.record(
    book,
    { kind: "lapse", contracts, moneyness },
    { transfers, explanation, provenance: hasSplitContract(book) ? CONVENTION : undefined },
  );
}

/** The last days on TSE: the shares move, then the money. */
export function finalSettlement(clearing: Clearing, books: readonly SeriesBook[], cashIsDue: boolean): void {
  const { deliveryDay, paymentDay } = clearing.rules.expiry;
  payOn(clearing, deliveryDay.value, books, ["delivery"]);
  const cash: Payment[] = cashIsDue ? ["cash-settlement"] : [];
  payOn(clearing, paymentDay.value, books, [...cash, "strike", "default", "penalty", "fee", "tax"]);
}
