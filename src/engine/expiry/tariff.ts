import { intrinsicValue, referencePrice } from "../contracts/option.ts";
import { difference, given, type Label, larger, nearest, product, type Term } from "../explanation.ts";
import { type Amount, amount, type Decimal, dec } from "../money.ts";
import { rulesOf } from "../rulebooks/lookup.ts";
import { type Basis, CONVENTION } from "../rulebooks/rule.ts";
import type { Expiry, Series } from "./expiry.ts";
import type { Payment } from "./steps.ts";

/** What the contracts of one series cost at expiry. */
export interface Tariff {
  /** A payment for so many shares or grams, with its working. */
  explain(payment: Payment, units: number): Term;
  /** The same figure alone, fast enough for every account of a market. */
  amount(payment: Payment, units: number): Decimal;
  /** For one share or gram, unrounded. */
  rate(payment: Payment): Decimal;
}

/** The underlying's price as the exchange reads it on the day before expiry (-1) or on expiry day. */
export function priceOn(expiry: Expiry, day: number): Amount {
  const { price, cashDayPrice = price } = expiry.underlying;
  return amount(referencePrice(rulesOf(expiry), day < 0 ? cashDayPrice : price));
}

/** The day whose price a cash settlement goes by. */
export function cashDay(expiry: Expiry): number {
  return rulesOf(expiry).expiry.procedure.value === "two-days" && !expiry.underlying.halted ? -1 : 0;
}

function priceTerm(expiry: Expiry, day: number): Term {
  return given(day < 0 ? "expiry.cashDayPrice" : "expiry.price", priceOn(expiry, day));
}

function sizeTerm(expiry: Expiry, { size }: Series): Term {
  return given(
    { key: "expiry.size", unit: rulesOf(expiry).underlying === "shares" ? "shares" : "units" },
    size,
  );
}

/** The in-the-money amount of one share or gram on a day. */
export function inTheMoneyTerm(expiry: Expiry, series: Series, day: number): Term {
  const { type, strike } = series;
  const [price, strikeTerm] = [priceTerm(expiry, day), given("expiry.strikePrice", strike)];
  const gap =
    type === "call"
      ? difference("expiry.gap", price, strikeTerm)
      : difference("expiry.gap", strikeTerm, price);
  return larger({ key: "expiry.inTheMoney", subject: { type, strike } }, [gap, given("expiry.zero", 0)]);
}

export function futuresMarginTerm(expiry: Expiry, series: Series): Term {
  const rule = rulesOf(expiry).margin.futures;
  if (expiry.futuresMargin !== undefined || !rule)
    return given("expiry.futuresMargin", expiry.futuresMargin ?? 0);
  const share = given({ key: "expiry.futuresMarginRate", unit: "ratio", basis: rule }, rule.value);
  return product("expiry.futuresMargin", [share, priceTerm(expiry, 0), sizeTerm(expiry, series)]);
}

const ROUNDED: readonly Payment[] = ["fee", "tax"];

/** The factors of each payment for one share or gram, and the rule behind it. */
function factorsOf(expiry: Expiry, series: Series): Record<Payment, { basis: Basis; factors: Term[] }> {
  const { fees, expiry: rules, underlying } = rulesOf(expiry);
  const ratio = (key: string, basis: Basis, value: Amount): Term =>
    given({ key, unit: "ratio", basis }, value);
  const strike = given("expiry.strikePrice", series.strike);
  const gain = inTheMoneyTerm(expiry, series, 0);
  const close =
    series.close === undefined
      ? given({ key: "expiry.close", basis: CONVENTION }, intrinsicValue(series, priceOn(expiry, 0)))
      : given("expiry.close", series.close);
  const exemption = expiry.underlying.fund ? fees.fundsExempt : undefined;
  const taxed = expiry.fees && underlying === "shares" && !exemption;
  const basis = rules.procedure;
  return {
    "cash-settlement": { basis, factors: [inTheMoneyTerm(expiry, series, cashDay(expiry))] },
    delivery: { basis: rules.deliveryDay, factors: [] },
    strike: { basis: rules.paymentDay, factors: [strike] },
    futures: { basis, factors: [] },
    marking: { basis, factors: [gain] },
    default: { basis: rules.penalty, factors: [gain] },
    penalty: {
      basis: rules.penalty,
      factors: [
        ratio("expiry.penaltyRate", rules.penalty, rules.penalty.value),
        rules.penaltyBase.value === "strike" ? strike : priceTerm(expiry, 0),
      ],
    },
    fee: {
      basis: fees.exercise,
      factors: [
        ratio("expiry.feeRate", fees.exercise, expiry.fees ? fees.exercise.value : "0"),
        fees.exerciseBase.value === "strike" ? strike : close,
      ],
    },
    tax: {
      basis: exemption ?? fees.deliveryTax,
      factors: [
        ratio("expiry.taxRate", exemption ?? fees.deliveryTax, taxed ? fees.deliveryTax.value : "0"),
        strike,
      ],
    },
  };
}

export function tariffOf(expiry: Expiry, series: Series): Tariff {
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
      const { basis, factors } = table[payment];
      const subject = { type: series.type, strike: series.strike };
      const label: Label = { key: `expiry.${payment}`, basis, subject };
      if (payment === "futures") return given({ ...label, unit: "contracts" }, units / series.size);
      const quantity =
        units % series.size === 0
          ? [
              sizeTerm(expiry, series),
              given({ key: "expiry.contracts", unit: "contracts" }, units / series.size),
            ]
          : [given({ key: "expiry.settledShares", unit: "shares", basis: CONVENTION }, units)];
      if (payment === "delivery") return product({ ...label, unit: "shares" }, quantity);
      if (!ROUNDED.includes(payment)) return product(label, [...factors, ...quantity]);
      return nearest(label, product("expiry.unrounded", [...factors, ...quantity]));
    },
  };
}
