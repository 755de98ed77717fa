import type { FigureName } from "../../../engine/analysis/index.ts";
import type { Calculation } from "../../../engine/core/index.ts";
import type { Format } from "../../../ui/i18n/format.ts";

export const DASH = "—";

/** A figure of the chain, rounded for a glance. Amounts have no unit: the heading names it. */
export function figureText(name: FigureName, { value, unit }: Calculation, format: Format): string {
  if (unit === "rial") return format.amount(value, { decimals: 0 });
  if (unit === "ratio") return format.percent(value, { decimals: 0 });
  return format.number(value, { decimals: name === "leverage" ? 1 : 2 });
}
