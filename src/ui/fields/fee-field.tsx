import type { ReactNode } from "react";
import type { GenericSchema } from "valibot";
import { type Amount, amount, dec } from "../../engine/core/index.ts";
import { check } from "../../formats/documents/check.ts";
import { feeRateField } from "../../formats/documents/fields.ts";
import { parseNumber } from "../../formats/typed/number.ts";
import { useFormat } from "../i18n/use-format.ts";
import { ParsedField, type ValueProps } from "./parsed-field.tsx";

/** A fraction in and out, always typed as a percentage: fees lie under 1%, so 0.1 cannot mean a tenth. */
export function FeeField({
  schema = feeRateField,
  ...props
}: ValueProps<Amount> & { schema?: GenericSchema<string | number, Amount> }): ReactNode {
  const format = useFormat();
  return (
    <ParsedField
      {...props}
      inputMode="decimal"
      read={(text) => check(schema, amount(dec(parseNumber(text.replace(/[%٪]/, ""))).div(100)))}
      write={(rate) => format.percent(rate, { decimals: 6 })}
    />
  );
}
