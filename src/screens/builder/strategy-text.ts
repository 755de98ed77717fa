import { useTranslation } from "react-i18next";
import type { Side } from "../../engine/core/index.ts";
import { countUnit, type Instrument, isContract } from "../../engine/instruments/index.ts";
import { subjectOf, type Trade } from "../../engine/portfolio/index.ts";
import { PRESETS, recognise, type Strategy } from "../../engine/strategies/index.ts";
import { subjectName } from "../../ui/explanation/calculation-value.ts";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { underlyingName } from "./use-underlying-name.ts";

export interface StrategyText {
  /** «خرید استرادل ذوب». */
  title(strategy: Strategy): string;
  /** «فروشِ اختیار خرید ۵۰۰». */
  legName(strategy: Strategy, instrument: Instrument, side: Side): string;
  /** So many contracts or shares. */
  quantity(strategy: Strategy, instrument: Instrument, count: number): string;
  /** Its count, expiry and price. */
  legTerms(strategy: Strategy, leg: Trade): string;
}

export function useStrategyText(): StrategyText {
  const { t } = useTranslation("build");
  const common = useTranslation().t;
  const names = useTranslation("strategy-names").t;
  const format = useFormat();
  const quantity: StrategyText["quantity"] = ({ market }, instrument, count) =>
    common(`quantity.${countUnit(market.rules, instrument)}`, { count });
  return {
    title(strategy) {
      const preset = recognise(strategy, PRESETS);
      return t("title.named", {
        strategy: preset ? names(preset.id) : t("title.own"),
        underlying: underlyingName(strategy, t),
      });
    },
    legName: ({ market }, instrument, side) =>
      isContract(instrument)
        ? subjectName(subjectOf(instrument, side), format, common)
        : common(`position.${side}.${market.rules.underlying.name}`),
    quantity,
    legTerms(strategy, { instrument, count, price }) {
      const terms = { quantity: quantity(strategy, instrument, count), price };
      if (!isContract(instrument)) return t("legs.line.underlying", terms);
      return t("legs.line.option", { ...terms, expiry: format.longDate(instrument.expiry, { year: false }) });
    },
  };
}
