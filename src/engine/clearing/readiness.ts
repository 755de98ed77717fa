import { type Calculation, dec, given, larger, product, type Side, sum } from "../core/index.ts";
import { takesUnderlying } from "../fees/index.ts";
import { signedIntrinsic, sizeTerm } from "../instruments/index.ts";
import { subjectOf } from "../portfolio/index.ts";
import { type CalendarDay, calendarOf } from "./calendar.ts";
import { coverFutures, type Funds, fundsOf } from "./funds.ts";
import { type ExpiryScenario, FOR_CASH, FOR_DELIVERY, type Series } from "./scenario.ts";
import { asked, type ClearingPosition, clearingSide, openBooks } from "./series-book.ts";
import {
  cashDay,
  explainFuturesMargin,
  explainInTheMoney,
  moneynessOn,
  priceOn,
  settlementAmounts,
} from "./settlement-amounts.ts";
import type { Payment } from "./steps.ts";

export type ExpiryEnding = "cash" | "delivery" | "futures" | "default";

/** What one way of ending asks of a party. */
export interface Need {
  ending: ExpiryEnding;
  contracts: number;
  /** Whether the party's present requests can lead here. A default is a warning, and never counted. */
  counted: boolean;
  /** The strike value, the difference, the futures margin or the damages. */
  money: Calculation;
  shares: number;
  fee: Calculation;
  tax: Calculation;
  /** On IME, contracts that opposite futures cover in place of cash. */
  covered: number;
}

/** What a buyer in the money loses by letting contracts lapse. */
export interface Forfeit {
  /** Of the whole position. */
  value: Calculation;
  /** The contracts that no request for delivery names, and their part. A request for cash alone may find no writer. */
  unsecured: { contracts: number; value: Calculation };
}

export interface PartyReadiness {
  /** Each series that the party holds, with every ending that is still possible beside lapsing. */
  series: { series: Series; side: Side; count: number; needs: Need[]; forfeit?: Forfeit }[];
  /** The last trading day, which is also the last for a request. */
  lastDay: CalendarDay;
  /** The earlier day on which cash is settled, where the procedure has one. */
  cashDay?: CalendarDay;
  /** What the party's present requests leave to lapse in the money, or to a cash match that may not come. */
  unsecured: Calculation;
  /** Enough for whichever of the counted endings comes. */
  money: Calculation;
  shares: Calculation;
}

function needsOf(expiry: ExpiryScenario, series: Series, position: ClearingPosition, funds: Funds): Need[] {
  const procedure = expiry.rules.expiry.procedure.value;
  const amounts = settlementAmounts(expiry, series);
  const side = clearingSide(position);
  const writer = side === "short";
  const inTheMoney = (day: number): boolean => moneynessOn(expiry, series, day) === "in";
  const nothing = given("expiry.zero", 0);
  // Without a request, the whole position shows what asking would take.
  const need = (
    ending: ExpiryEnding,
    requested: number,
    rest: (units: number, count: number) => Partial<Need>,
  ): Need => {
    const contracts = requested || position.open;
    const units = contracts * series.size;
    const usual = { money: nothing, shares: 0, fee: amounts.explain("fee", units), tax: nothing, covered: 0 };
    return { ending, contracts, counted: requested > 0, ...usual, ...rest(units, contracts) };
  };
  const cash = (requested: number): Need =>
    need("cash", requested, (units) => (writer ? { money: amounts.explain("cash-settlement", units) } : {}));
  const failure = need("default", 0, (units) => ({
    money: sum("expiry.damages", [amounts.explain("default", units), amounts.explain("penalty", units)]),
  }));

  if (expiry.underlying.halted) return inTheMoney(0) ? [cash(position.open)] : [];
  const refusedOutside = procedure === "two-days" && !inTheMoney(0);
  const requests = position.requests.filter(({ outOfMoney }) => !refusedOutside || outOfMoney);
  const exercised = writer ? position.open : asked({ ...position, requests }, FOR_DELIVERY);

  if (procedure === "into-futures") {
    if (!inTheMoney(0)) return [];
    const futures = need("futures", exercised, (units, count) => {
      const held = exercised > 0 ? funds : { ...funds };
      const cover = coverFutures(held, dec(0), takesUnderlying(series, side), count);
      const uncovered = given({ key: "expiry.uncovered", unit: "contracts" }, cover.cash);
      const margin = product("expiry.marginDue", [explainFuturesMargin(expiry, series), uncovered]);
      const money = writer ? sum("expiry.moneyDue", [margin, amounts.explain("marking", units)]) : margin;
      return { money, covered: count - cover.cash };
    });
    return writer ? [futures, failure] : [futures];
  }

  const delivery = need("delivery", exercised, (units) =>
    takesUnderlying(series, side)
      ? { money: amounts.explain("strike", units) }
      : { shares: units, tax: amounts.explain("tax", units) },
  );
  const forCash = inTheMoney(cashDay(expiry)) ? [cash(asked(position, FOR_CASH))] : [];
  return [...forCash, delivery, ...(writer ? [failure] : [])];
}

/** The money that covers a position however its counted endings fall. */
function moneyFor(
  expiry: ExpiryScenario,
  series: Series,
  position: ClearingPosition,
  needs: readonly Need[],
): Calculation[] {
  const side = clearingSide(position);
  const subject = subjectOf(series, side);
  const costly = (terms: Calculation[]): Calculation[] => terms.filter(({ value }) => value !== "0");
  const totalOf = ({ ending, money, fee, tax }: Need, more: Calculation[] = []): Calculation =>
    sum({ key: `expiry.if-${ending}`, subject }, costly([money, fee, tax, ...more]));
  const charge = (payment: Payment, contracts: number): Calculation =>
    settlementAmounts(expiry, series).explain(payment, contracts * series.size);
  const [first, delivery] = needs.filter(({ counted }) => counted);
  if (!first || !delivery) return first ? [totalOf(first)] : [];
  if (side === "short") {
    // What a writer did not agree to settle in cash may be assigned for delivery as well.
    const rest = charge(takesUnderlying(series, side) ? "strike" : "tax", position.open - first.contracts);
    const mixed = totalOf({ ...first, fee: delivery.fee }, [rest]);
    return [larger({ key: "expiry.dearerEnding", subject }, [mixed, totalOf(delivery)])];
  }
  // A buyer's contracts that are for cash only add their fee to what delivery takes.
  const exercised = Math.min(delivery.contracts + asked(position, ["cash"]), position.open);
  return costly([totalOf({ ...delivery, fee: charge("fee", exercised) })]);
}

function forfeitOf(expiry: ExpiryScenario, series: Series, position: ClearingPosition): Forfeit | undefined {
  // In a halt, cash is paid without a request.
  if (position.net < 0 || expiry.underlying.halted || moneynessOn(expiry, series, 0) !== "in")
    return undefined;
  const worth = (contracts: number): Calculation =>
    product({ key: "expiry.forfeit", subject: subjectOf(series, "long") }, [
      explainInTheMoney(expiry, series, 0),
      sizeTerm("expiry.size", expiry.rules, series.size),
      given({ key: "expiry.contracts", unit: "contracts" }, contracts),
    ]);
  const contracts = position.open - asked(position, FOR_DELIVERY);
  return { value: worth(position.open), unsecured: { contracts, value: worth(contracts) } };
}

/** What a party must have ready by the deadline: a buyer for what it exercises, a writer for its whole position. */
export function readinessOf(expiry: ExpiryScenario, account: string): PartyReadiness {
  const funds = fundsOf({ id: account, futures: expiry.accounts.find(({ id }) => id === account)?.futures });
  const price = priceOn(expiry, 0);
  const days = calendarOf(expiry, false);
  const held = openBooks(expiry)
    .flatMap(({ series, positions }) => {
      const position = positions.get(account);
      return position && position.open > 0 ? [{ series, position }] : [];
    })
    .sort((a, b) => signedIntrinsic(b.series, price).comparedTo(signedIntrinsic(a.series, price)))
    .map(({ series, position }) => ({
      series,
      position,
      needs: needsOf(expiry, series, position, funds),
      forfeit: forfeitOf(expiry, series, position),
    }));
  return {
    series: held.map(({ position, ...one }) => ({
      ...one,
      side: clearingSide(position),
      count: position.open,
    })),
    unsecured: sum(
      "expiry.forfeit",
      held.flatMap(({ forfeit }) => forfeit?.unsecured.value ?? []),
    ),
    lastDay: days.find(({ day }) => day === 0) as CalendarDay,
    cashDay: days.find(({ role }) => role === "cash"),
    money: sum(
      "expiry.readyMoney",
      held.flatMap(({ series, position, needs }) => moneyFor(expiry, series, position, needs)),
    ),
    shares: sum(
      { key: "expiry.readyShares", unit: "shares" },
      held.flatMap(({ series, needs }) =>
        needs
          .filter(({ counted, shares }) => counted && shares > 0)
          .map(({ shares }) => settlementAmounts(expiry, series).explain("delivery", shares)),
      ),
    ),
  };
}
