import { useTranslation } from "react-i18next";
import { subjectOf } from "../../../engine/portfolio/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import { isOption, type Leg, PRESETS, recognise, type Strategy } from "../../../engine/strategies/index.ts";
import { subjectName } from "../../../ui/explanation/calculation-value.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { underlyingName } from "../use-underlying-name.ts";

export interface Wording {
  /** «خرید استرادل ذوب». */
  title(strategy: Strategy): string;
  /** «فروشِ اختیار خرید ۵۰۰». */
  legName(strategy: Strategy, leg: Leg): string;
  /** Its count, expiry and price. */
  legTerms(strategy: Strategy, leg: Leg): string;
}

export function useWording(): Wording {
  const { t } = useTranslation("build");
  const common = useTranslation().t;
  const names = useTranslation("strategy-names").t;
  const format = useFormat();
  return {
    title(strategy) {
      const preset = recognise(strategy, PRESETS);
      return t("title.named", {
        strategy: preset ? names(preset.id) : t("title.own"),
        underlying: underlyingName(strategy, t),
      });
    },
    legName: (strategy, leg) =>
      isOption(leg)
        ? subjectName(subjectOf(leg), format, common)
        : common(`position.${leg.side}.${rulesOf(strategy).underlying}`),
    legTerms(strategy, leg) {
      const shares = !isOption(leg) && rulesOf(strategy).underlying === "shares";
      const quantity = common(shares ? "quantity.shares" : "quantity.contracts", { count: leg.count });
      if (!isOption(leg)) return t("legs.line.underlying", { quantity, price: leg.price });
      return t("legs.line.option", {
        quantity,
        price: leg.premium,
        expiry: format.longDate(leg.expiry, { year: false }),
      });
    },
  };
}
