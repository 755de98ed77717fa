import type { TFunction } from "i18next";
import type { Calculation, Subject } from "../../engine/core/index.ts";
import type { Format } from "../i18n/format.ts";

const DECIMALS = { decimals: 4 };

/** A term's value as it stands in a formula, with no unit. */
export function bareValue({ value, unit }: Calculation, format: Format): string {
  if (unit === "rial") return format.amount(value, DECIMALS);
  return unit === "ratio" ? format.percent(value, DECIMALS) : format.number(value, DECIMALS);
}

export function calculationValue(term: Calculation, format: Format, t: TFunction): string {
  const { value, unit } = term;
  if (unit === "rial") return format.money(value, DECIMALS);
  if (unit === "ratio" || unit === "number") return bareValue(term, format);
  return t(`quantity.${unit}`, { count: Number(value) });
}

/** «فروش اختیار خرید ۵۰۰»: a leg or a series in a few words. */
export function subjectName({ type, side, strike }: Subject, format: Format, t: TFunction): string {
  const name = side ? t(`position.${side}.${type}`) : t(`instrument.${type}`);
  return strike ? `${name} ${format.amount(strike)}` : name;
}
