import { useTranslation } from "react-i18next";
import { dec, nearestRial } from "../../../engine/core/index.ts";
import { isContract, isPricedPerGram, quotedPer, sameInstrument } from "../../../engine/instruments/index.ts";
import { carriedResult, isOption, positionIn, positionsOf } from "../../../engine/portfolio/index.ts";
import { chainOf } from "../../../engine/strategies/index.ts";
import { addressOf } from "../../../platform/links/links.ts";
import { useSite } from "../../../platform/site/site.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { useBuilder, useDay, useView } from "../builder.ts";
import { useGhosts } from "../chart/ghosts.tsx";
import { payoffLines } from "../chart/payoff-lines.ts";
import { useDayName } from "../chart/use-day-name.ts";
import { usePriceAxis } from "../chart/use-price-axis.ts";
import { analysisOf } from "../strategy-analysis.ts";
import type { Poster, PosterChart, PosterFigure, PosterLeg } from "./poster.ts";
import { useHeadline } from "./use-headline.ts";

const COLUMNS = ["contract", "strike", "expiry", "count", "price"] as const;

/** As people write it. A page that was opened from a file has none, and its path is private. */
function siteAddress(): string {
  const { protocol, host, pathname } = new URL(addressOf(""));
  return protocol.startsWith("http") ? host + pathname.replace(/\/(index\.html)?$/, "") : "";
}

/** The position, put into words for its picture. It needs nothing to be on screen. */
export function usePoster(): () => Poster {
  const { t } = useTranslation("share");
  const common = useText("common");
  const format = useFormat();
  const site = useSite();
  const { title, expiry, priceUnit, result, figures, prices } = useHeadline();
  const { strategy, held } = useBuilder();
  const [day, dayName, axis, ghosts] = [useDay(), useDayName(), usePriceAxis(), useGhosts(true)];
  const shift = useView((state) => state.shift);
  const { book, market } = strategy;
  const { rules } = market;
  const { language, unitName: unit } = format;
  const perGram = isPricedPerGram(rules);

  function chart(): PosterChart {
    // A second curve needs explaining, so it is drawn only where it is the point.
    const hasDay = held || day !== market.date || shift !== 0;
    const { atExpiry, onDay } = payoffLines(strategy, axis, {
      day: hasDay ? day : undefined,
      shift,
      legLines: false,
    });
    return {
      axis,
      price: format.amount,
      result: format.compact,
      priceTitle: t("chart.priceAxis", { unit: priceUnit }),
      resultTitle: t("chart.resultAxis", { unit }),
      atExpiry: { points: atExpiry, label: t("chart.atExpiry") },
      onDay: onDay && { points: onDay, label: dayName },
      ghosts: ghosts.map(({ number, points }) => ({ points, label: t("chart.pinned", { number }) })),
      today: { price: Number(market.price), label: t("chart.price", { price: market.price }) },
      breakEvens: analysisOf(strategy).analysis.breakEvens.map(({ value }) => ({
        price: Number(value),
        label: format.amount(nearestRial(value)),
      })),
    };
  }

  function legs(): PosterLeg[] {
    const { contracts } = chainOf(strategy);
    const open = positionsOf(book, market);
    return book.trades.map(({ instrument, side, count, price }) => {
      const symbol = contracts.find((listed) => sameInstrument(listed, instrument))?.symbol;
      const [name = "", ...terms] = isContract(instrument)
        ? [
            [t(`legs.${instrument.type}`), symbol && format.symbol(symbol)].filter(Boolean).join(" "),
            format.amount(instrument.strike),
            format.longDate(instrument.expiry, { year: false }),
          ]
        : [t(`legs.${rules.underlying.name}`), "", ""];
      return {
        side,
        sideName: t(`legs.${side}`),
        cells: [
          positionIn(open, instrument) ? name : t("legs.closed", { name }),
          ...terms,
          format.number(count),
          format.amount(price),
        ],
      };
    });
  }

  function notes(): string[] {
    const sizes = [...new Set(book.trades.filter(isOption).map(({ instrument }) => instrument.size))];
    const size = t(`notes.${perGram ? "grams" : rules.underlying.sizeUnit}`, {
      size: sizes.map((each) => format.number(each)).join(t("notes.or")),
    });
    return [
      ...carriedResult(book).map(({ value }) =>
        t("notes.carried", { result: format.money(value, { signed: true, decimals: 0 }) }),
      ),
      ...(sizes.length > 0 ? [t(`notes.premium.${quotedPer(rules)}`, { size, unit })] : []),
      t(book.fees.charged ? "notes.withFees" : "notes.withoutFees", {
        rulebook: common(`rulebook.names.${rules.id}`),
      }),
      site.disclaimer?.[language] ?? "",
      common("disclaimer"),
    ];
  }

  return () => {
    const isOpen = figures.length > 0;
    const required = analysisOf(strategy).margin.required.value;
    const margin: PosterFigure = {
      name: t("margin"),
      value: format.money(required, { decimals: 0 }),
      colour: dec(required).isZero() ? "ink" : "margin",
    };
    return {
      rightToLeft: language === "fa",
      title,
      subtitle: [expiry, prices].filter(Boolean).join(t("separator")),
      result,
      chart: isOpen ? chart() : undefined,
      figures: isOpen ? [...figures, margin] : [],
      columns: COLUMNS.map((column) => t(`legs.columns.${column}`)),
      legs: legs(),
      notes: notes().filter(Boolean).join(" "),
      site: { name: site.name?.[language] || common("appName"), address: siteAddress() },
    };
  };
}
