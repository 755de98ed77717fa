import { useTranslation } from "react-i18next";
import { rulesOf } from "../../../engine/rulebooks/lookup.ts";
import { PRESETS } from "../../../engine/strategy/catalogue/presets.ts";
import { recognise } from "../../../engine/strategy/catalogue/recognise.ts";
import { subjectOf } from "../../../engine/strategy/legs.ts";
import { isOption, type Leg, type Strategy } from "../../../engine/strategy/strategy.ts";
import { subjectName } from "../../../ui/explanation/term-value.ts";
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
