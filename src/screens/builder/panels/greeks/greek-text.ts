import type { Greek } from "../../../../engine/analysis/index.ts";
import type { Format } from "../../../../ui/i18n/format.ts";

/** Delta and gamma count the underlying; the rest are money. */
export const isMoney = (greek: Greek): boolean => greek !== "delta" && greek !== "gamma";

export function greekText(greek: Greek, value: number, format: Format, signed?: boolean): string {
  const decimals = Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 1 ? 1 : 2;
  return (isMoney(greek) ? format.amount : format.number)(value, { signed, decimals });
}
