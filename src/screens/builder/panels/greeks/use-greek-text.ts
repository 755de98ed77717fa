import type { Greek } from "../../../../engine/analysis/index.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";

/** Delta and gamma count the underlying; the rest are money. */
export const isMoney = (greek: Greek): boolean => greek !== "delta" && greek !== "gamma";

export function useGreekText(): { figure(greek: Greek, value: number, signed?: boolean): string } {
  const format = useFormat();
  return {
    figure(greek, value, signed) {
      const decimals = Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 1 ? 1 : 2;
      return (isMoney(greek) ? format.amount : format.number)(value, { signed, decimals });
    },
  };
}
