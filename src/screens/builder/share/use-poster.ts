import { useTranslation } from "react-i18next";
import type { Extreme } from "../../../../engine/analysis/index.ts";
import { type Amount, dec } from "../../../../engine/core/index.ts";
import { strikesOf } from "../../../../engine/instruments/index.ts";
import { carriedResult, openContracts } from "../../../../engine/portfolio/index.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { useText } from "../../../../ui/i18n/use-text.ts";
import { useBuilder, useDay, useView } from "../../builder.ts";
import { useGhosts } from "../../chart/ghosts.tsx";
import { payoffLines } from "../../chart/payoff-lines.ts";
import { useDayName } from "../../chart/use-day-name.ts";
import { usePriceAxis } from "../../chart/use-price-axis.ts";
import { analysisOf } from "../../strategy-analysis.ts";
import { useStrategyText } from "../../strategy-text.ts";
import type { Poster } from "./picture.ts";

/** What the chart shows now, put into words for its picture. */
export function usePoster(): () => Poster {
  const { t } = useTranslation("panels");
  const build = useTranslation("build").t;
  const common = useText("common");
  const format = useFormat();
  const { title, legName, legTerms } = useStrategyText();
  const { strategy } = useBuilder();
  const [day, dayName, axis, ghosts] = [useDay(), useDayName(), usePriceAxis(), useGhosts(true)];
  const shift = useView((state) => state.shift);

  function extreme(name: string, { unlimited, term }: Extreme, sign: 1 | -1): Poster["figures"][number] {
    const result = dec(term.value).times(sign);
    const value = unlimited ? common("unlimited") : format.money(result, { signed: true, decimals: 0 });
    return { name, value, colour: result.lt(0) ? "loss" : "gain" };
  }

  return () => {
    const { analysis, margin } = analysisOf(strategy);
    const { atExpiry, onDay } = payoffLines(strategy, axis, { day, shift, legLines: false });
    const mark = (price: Amount): Poster["today"] => ({
      price: Number(price),
      label: format.amount(price, { decimals: 1 }),
    });
    const breakEvens = analysis.breakEvens.map(({ value }) => mark(value));
    const { price } = strategy.market;
    return {
      title: title(strategy),
      subtitle: t(strategy.book.fees.charged ? "export.subtitleWithFees" : "export.subtitle", {
        date: strategy.market.date,
        rulebook: common(`rulebook.names.${strategy.market.rules.id}`),
      }),
      axis,
      tick: format.compact,
      heading: build("chart.result", { unit: format.unitName }),
      atExpiry: { points: atExpiry, label: build("chart.atExpiry") },
      onDay: onDay && { points: onDay, label: dayName },
      ghosts: ghosts.map(({ number, points }) => ({ points, label: build("chart.pinned", { number }) })),
      today: { price: Number(price), label: build("chart.price", { price }) },
      strikes: strikesOf(openContracts(strategy.book, strategy.market)).map(mark),
      breakEvens,
      figures: [
        extreme(t("figure.best"), analysis.maxProfit, 1),
        extreme(t("figure.worst"), analysis.maxLoss, -1),
        {
          name: t("figure.breakEven"),
          value:
            breakEvens.length > 0
              ? `${format.list(breakEvens.map(({ label }) => label))} ${format.unitName}`
              : t("compare.none"),
          colour: "ink",
        },
        {
          name: t("figure.margin"),
          value: format.money(margin.required.value, { decimals: 0 }),
          colour: "margin",
        },
      ],
      legs: [
        ...strategy.book.trades.map((leg) => ({
          name: legName(strategy, leg.instrument, leg.side),
          terms: legTerms(strategy, leg),
        })),
        ...carriedResult(strategy.book).map(({ value }) => ({
          name: build("legs.carried"),
          terms: format.money(value, { signed: true, decimals: 0 }),
        })),
      ],
      footer: `${common("appName")}: ${common("disclaimer")}`,
    };
  };
}
