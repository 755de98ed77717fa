import { withFeesCharged } from "../../analysis/index.ts";
import {
  type Amount,
  amount,
  type Calculation,
  Decimal,
  dec,
  type JalaliDate,
  sum,
} from "../../core/index.ts";
import { type Contract, instrumentId, moneyness, UNDERLYING, valueAt } from "../../instruments/index.ts";
import type { Position } from "../../portfolio/index.ts";
import type { Strategy } from "../../strategies/index.ts";
import { withHolidays } from "../calendar.ts";
import { type PartyReadiness, readinessOf } from "../readiness.ts";
import { expiringPositions, expiryOf, YOU } from "./position-expiry.ts";

/** What one option asks of its holder if it ends in the money. */
export interface ExpiryDuty {
  position: Position<Contract>;
  ending: "delivery" | "futures";
  /** With the exercise fee and any tax. */
  money: Calculation;
  shares: number;
  /** What those shares cost at today's price. */
  sharesValue: Amount;
  /** Contracts that the holder's opposite futures cover in place of margin. */
  covered: number;
  /** Whether it is in the money at today's price. */
  inTheMoney: boolean;
  /** What a buyer who sends no request would lose at today's price. */
  forfeit?: Calculation;
}

export interface ExpiryDuties extends Pick<PartyReadiness, "lastDay" | "cashDay"> {
  duties: ExpiryDuty[];
}

/**
 * What each option of the first expiry may ask, always with fees. One that is not in the money today is
 * settled a rial past its strike, where it first would be.
 */
export function expiryDuties({ book, market }: Strategy, holidays: readonly JalaliDate[] = []): ExpiryDuties {
  const strategy = { book: withFeesCharged(book), market };
  const readinessAt = (price: Amount): PartyReadiness =>
    readinessOf(withHolidays(expiryOf({ strategy, price, choices: [], unfunded: [] }), holidays), YOU);
  const today = readinessAt(market.price);
  const duties = expiringPositions(strategy).flatMap((position): ExpiryDuty[] => {
    const { instrument } = position;
    const inTheMoney = moneyness(market.rules, instrument, market.price) === "in";
    const past = amount(Decimal.max(dec(instrument.strike).plus(instrument.type === "call" ? 1 : -1), 0));
    const own = (inTheMoney ? today : readinessAt(past)).series.find(
      ({ series }) => series.id === instrumentId(instrument),
    );
    const need = own?.needs.find(({ ending }) => ending === "delivery" || ending === "futures");
    if (!need) return [];
    const payments = [need.money, need.fee, need.tax].filter(({ value }) => value !== "0");
    return [
      {
        position,
        ending: need.ending === "futures" ? "futures" : "delivery",
        money: sum("expiry.readyMoney", payments),
        shares: need.shares,
        sharesValue: amount(valueAt(market.rules, UNDERLYING, market.price, need.shares)),
        covered: need.covered,
        inTheMoney,
        forfeit: inTheMoney ? own?.forfeit?.value : undefined,
      },
    ];
  });
  return { duties, lastDay: today.lastDay, cashDay: today.cashDay };
}
