import {
  type Amount,
  amount,
  type Calculation,
  type Decimal,
  dec,
  difference,
  given,
  type Label,
  larger,
  nearest,
  product,
} from "../core/index.ts";
import { intrinsicValue, referencePrice } from "../instruments/index.ts";
import { CONVENTION, type Provenance, rulesOf } from "../rules/index.ts";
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
  return amount(referencePrice(rulesOf(expiry), day < 0 ? cashDayPrice : price));
}

/** The day whose price a cash settlement goes by. */
export function cashDay(expiry: ExpiryScenario): number {
  return rulesOf(expiry).expiry.procedure.value === "two-days" && !expiry.underlying.halted ? -1 : 0;
}

function priceTerm(expiry: ExpiryScenario, day: number): Calculation {
  return given(day < 0 ? "expiry.cashDayPrice" : "expiry.price", priceOn(expiry, day));
}

function sizeTerm(expiry: ExpiryScenario, { size }: Series): Calculation {
  return given(
    { key: "expiry.size", unit: rulesOf(expiry).underlying === "shares" ? "shares" : "units" },
    size,
  );
}

/** The in-the-money amount of one share or gram on a day. */
export function explainInTheMoney(expiry: ExpiryScenario, series: Series, day: number): Calculation {
  const { type, strike } = series;
  const [price, strikeTerm] = [priceTerm(expiry, day), given("expiry.strikePrice", strike)];
  const gap =
    type === "call"
      ? difference("expiry.gap", price, strikeTerm)
      : difference("expiry.gap", strikeTerm, price);
  return larger({ key: "expiry.inTheMoney", subject: { type, strike } }, [gap, given("expiry.zero", 0)]);
}

export function explainFuturesMargin(expiry: ExpiryScenario, series: Series): Calculation {
  const rule = rulesOf(expiry).margin.futures;
  if (expiry.futuresMargin !== undefined || !rule)
    return given("expiry.futuresMargin", expiry.futuresMargin ?? 0);
  const share = given({ key: "expiry.futuresMarginRate", unit: "ratio", provenance: rule }, rule.value);
  return product("expiry.futuresMargin", [share, priceTerm(expiry, 0), sizeTerm(expiry, series)]);
}

const ROUNDED: readonly Payment[] = ["fee", "tax"];

/** The factors of each payment for one share or gram, and the rule behind it. */
function factorsOf(
  expiry: ExpiryScenario,
  series: Series,
): Record<Payment, { provenance: Provenance; factors: Calculation[] }> {
  const { fees, expiry: rules, underlying } = rulesOf(expiry);
  const ratio = (key: string, provenance: Provenance, value: Amount): Calculation =>
    given({ key, unit: "ratio", provenance }, value);
  const strike = given("expiry.strikePrice", series.strike);
  const gain = explainInTheMoney(expiry, series, 0);
  const close =
    series.close === undefined
      ? given({ key: "expiry.close", provenance: CONVENTION }, intrinsicValue(series, priceOn(expiry, 0)))
      : given("expiry.close", series.close);
  const exemption = expiry.underlying.fund ? fees.fundsExempt : undefined;
  const taxed = expiry.fees && underlying === "shares" && !exemption;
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
        ratio("expiry.penaltyRate", rules.penalty, rules.penalty.value),
        rules.penaltyBase.value === "strike" ? strike : priceTerm(expiry, 0),
      ],
    },
    fee: {
      provenance: fees.exercise,
      factors: [
        ratio("expiry.feeRate", fees.exercise, expiry.fees ? fees.exercise.value : "0"),
        fees.exerciseBase.value === "strike" ? strike : close,
      ],
    },
    tax: {
      provenance: exemption ?? fees.deliveryTax,
      factors: [
        ratio("expiry.taxRate", exemption ?? fees.deliveryTax, taxed ? fees.deliveryTax.value : "0"),
        strike,
      ],
    },
  };
}

export function settlementAmounts(expiry: ExpiryScenario, series: Series): SettlementAmounts {
  const table = factorsOf(expiry, series);
  const rates = new Map<Payment, Decimal>();
  const rate = (payment: Payment): Decimal => {
    const known =
      rates.get(payment) ?? table[payment].factors.reduce((all, term) => all.times(term.value), dec(1));
    rates.set(payment, known);
    return known;
  };
  return {
    rate,
    amount(payment, units) {
      if (payment === "futures") return dec(units / series.size);
      const exact = rate(payment).times(units);
      return ROUNDED.includes(payment) ? exact.toDecimalPlaces(0) : exact;
    },
    explain(payment, units) {
      const { provenance, factors } = table[payment];
      const subject = { type: series.type, strike: series.strike };
      const label: Label = { key: `expiry.${payment}`, provenance, subject };
      if (payment === "futures") return given({ ...label, unit: "contracts" }, units / series.size);
      const quantity =
        units % series.size === 0
          ? [
              sizeTerm(expiry, series),
              given({ key: "expiry.contracts", unit: "contracts" }, units / series.size),
            ]
          : [given({ key: "expiry.settledShares", unit: "shares", provenance: CONVENTION }, units)];
      if (payment === "delivery") return product({ ...label, unit: "shares" }, quantity);
      if (!ROUNDED.includes(payment)) return product(label, [...factors, ...quantity]);
      return nearest(label, product("expiry.unrounded", [...factors, ...quantity]));
    },
  };
}
