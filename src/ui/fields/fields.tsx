import type { ReactNode } from "react";
import type { GenericSchema } from "valibot";
import type { Amount, JalaliDate } from "../../engine/core/index.ts";
import { check } from "../../formats/documents/check.ts";
import { countField, dateField, priceField, textField } from "../../formats/documents/fields.ts";
import { readAmount } from "../../formats/typed/amount.ts";
import { parseDate } from "../../formats/typed/date.ts";
import { parseNumber } from "../../formats/typed/number.ts";
import { parsePercent } from "../../formats/typed/percent.ts";
import { useFormat } from "../i18n/use-format.ts";
import { ParsedField, type ValueProps } from "./parsed-field.tsx";

/** The document's schema for the field, so that the UI and the file reader reject the same values. */
interface SchemaProp<T> {
  schema?: GenericSchema<string | number, T>;
}

/** Rials in and out, shown and typed in the user's unit. Above zero unless `schema` says otherwise. */
export function AmountField({
  schema = priceField,
  ...props
}: ValueProps<Amount> & SchemaProp<Amount>): ReactNode {
  const format = useFormat();
  return (
    <ParsedField
      {...props}
      inputMode="decimal"
      suffix={format.unitName}
      read={(text) => check(schema, readAmount(text, format.unit))}
      write={(rials) => format.amount(rials, { decimals: 6 })}
    />
  );
}

type CountFieldProps = ValueProps<number> & SchemaProp<number> & { suffix?: string };

/** A whole number from one up, unless `schema` says otherwise. */
export function CountField({ schema = countField, ...props }: CountFieldProps): ReactNode {
  const format = useFormat();
  return (
    <ParsedField
      {...props}
      inputMode="numeric"
      read={(text) => check(schema, parseNumber(text))}
      write={format.number}
    />
  );
}

/** A fraction in and out, shown as a percentage. */
export function PercentField({
  schema,
  ...props
}: ValueProps<number> & Required<SchemaProp<number>>): ReactNode {
  const format = useFormat();
  return (
    <ParsedField
      {...props}
      inputMode="decimal"
      read={(text) => check(schema, parsePercent(text))}
      write={(fraction) => format.percent(fraction, { decimals: 4 })}
    />
  );
}

export function DateField(props: ValueProps<JalaliDate>): ReactNode {
  const format = useFormat();
  return <ParsedField {...props} read={(text) => check(dateField, parseDate(text))} write={format.date} />;
}

export function TextField(props: ValueProps<string>): ReactNode {
  return <ParsedField {...props} dir="auto" read={(text) => check(textField, text)} write={String} />;
}
