import {
  type Amount,
  amount,
  type Calculation,
  CONVENTION,
  type Decimal,
  dec,
  given,
  type Label,
  larger,
  memoize,
  product,
} from "../core/index.ts";
import { exerciseCharges, explainCharge, feeSchedule, type UnitAmount } from "../fees/index.ts";
import {
  explainIntrinsic,
  type Moneyness,
  moneyness,
  referencePrice,
  sizeTerm,
} from "../instruments/index.ts";
import { subjectOf } from "../portfolio/index.ts";
import { ruleRatio } from "../rules/index.ts";
import type { ExpiryScenario, Series } from "./scenario.ts";
import type { Payment } from "./steps.ts";

/** What the contracts of one series cost at expiry. */
export interface SettlementAmounts {
  /** A payment for so many shares or grams, with its working. */
  explain(payment: Payment, units: number): Calculation;
  /** The same figure alone, fast enough for every account of a market. */
  amount(payment: Payment, units: number): Decimal;
  /** For one share or gram, unrounded. */
  rate(payment: Payment): Decimal;
}

/** The underlying's price as the exchange reads it on the day before expiry (-1) or on expiry day. */
export function priceOn(expiry: ExpiryScenario, day: number): Amount {
  const { price, cashDayPrice = price } = expiry.underlying;
  return amount(referencePrice(expiry.rules, day < 0 ? cashDayPrice : price));
}

export function moneynessOn(expiry: ExpiryScenario, series: Series, day: number): Moneyness {
  return moneyness(expiry.rules, series, priceOn(expiry, day));
}

/** The day whose price a cash settlement goes by. */
export function cashDay(expiry: ExpiryScenario): number {
  return expiry.rules.expiry.procedure.value === "two-days" && !expiry.underlying.halted ? -1 : 0;
}

function priceTerm(expiry: ExpiryScenario, day: number): Calculation {
  return given(day < 0 ? "expiry.cashDayPrice" : "expiry.price", priceOn(expiry, day));
}

/** The in-the-money amount of one share or gram on a day. */
export function explainInTheMoney(expiry: ExpiryScenario, series: Series, day: number): Calculation {
  const strike = given("expiry.strikePrice", series.strike);
  const gap = explainIntrinsic("expiry.gap", series.type, priceTerm(expiry, day), strike);
  return larger({ key: "expiry.inTheMoney", subject: subjectOf(series) }, [gap, given("expiry.zero", 0)]);
}

export function explainFuturesMargin(expiry: ExpiryScenario, series: Series): Calculation {
  const rule = expiry.rules.margin.futures;
  if (expiry.futuresMargin !== undefined || !rule)
    return given("expiry.futuresMargin", expiry.futuresMargin ?? 0);
  const share = ruleRatio("expiry.futuresMarginRate", rule);
  return product("expiry.futuresMargin", [
    share,
    priceTerm(expiry, 0),
    sizeTerm("expiry.size", expiry.rules, series.size),
  ]);
}

const ROUNDED: readonly Payment[] = ["fee", "tax"];

/** The factors of each payment for one share or gram, and the rule behind it. */
function factorsOf(expiry: ExpiryScenario, series: Series): Record<Payment, UnitAmount> {
  const rules = expiry.rules.expiry;
  const strike = given("expiry.strikePrice", series.strike);
  const gain = explainInTheMoney(expiry, series, 0);
  const final = { price: priceOn(expiry, 0), fund: expiry.underlying.fund };
  const provenance = rules.procedure;
  return {
    "cash-settlement": { provenance, factors: [explainInTheMoney(expiry, series, cashDay(expiry))] },
    delivery: { provenance: rules.deliveryDay, factors: [] },
    strike: { provenance: rules.paymentDay, factors: [strike] },
    futures: { provenance, factors: [] },
    marking: { provenance, factors: [gain] },
    default: { provenance: rules.penalty, factors: [gain] },
    penalty: {
      provenance: rules.penalty,
      factors: [
        ruleRatio("expiry.penaltyRate", rules.penalty),
        rules.penaltyBase.value === "strike" ? strike : priceTerm(expiry, 0),
      ],
    },
    ...exerciseCharges(series, final, feeSchedule(expiry, expiry.fees)),
  };
}

export function settlementAmounts(expiry: ExpiryScenario, series: Series): SettlementAmounts {
  const table = factorsOf(expiry, series);
  const rate = memoize(
    (payment: Payment): Decimal =>
      table[payment].factors.reduce((all, term) => all.times(term.value), dec(1)),
  );
  return {
    rate,
    amount(payment, units) {
      if (payment === "futures") return dec(units / series.size);
      const exact = rate(payment).times(units);
      return ROUNDED.includes(payment) ? exact.toDecimalPlaces(0) : exact;
    },
    explain(payment, units) {
      const { provenance, factors } = table[payment];
      const label: Label = { key: `expiry.${payment}`, provenance, subject: subjectOf(series) };
      if (payment === "futures") return given({ ...label, unit: "contracts" }, units / series.size);
      const quantity =
        units % series.size === 0
          ? [
              sizeTerm("expiry.size", expiry.rules, series.size),
              given({ key: "expiry.contracts", unit: "contracts" }, units / series.size),
            ]
          : [given({ key: "expiry.settledShares", unit: "shares", provenance: CONVENTION }, units)];
      if (payment === "delivery") return product({ ...label, unit: "shares" }, quantity);
      if (!ROUNDED.includes(payment)) return product(label, [...factors, ...quantity]);
      return explainCharge(label, table[payment], quantity);
    },
  };
}
