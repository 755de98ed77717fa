import { useTranslation } from "react-i18next";
import { currentResult, type Extreme, turnedByFees } from "../../../engine/analysis/index.ts";
import {
  type Calculation,
  type Decimal,
  dec,
  type Numeric,
  nearestRial,
} from "../../../engine/core/index.ts";
import { expiriesOf, isPricedPerGram } from "../../../engine/instruments/index.ts";
import { hasExamplePrices } from "../../../engine/market/index.ts";
import { openContracts, positionsOf } from "../../../engine/portfolio/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder } from "../builder.ts";
import { extremeName } from "../extreme-name.ts";
import { analysisOf } from "../strategy-analysis.ts";
import { useStrategyText } from "../strategy-text.ts";
import { useUnderlyingName } from "../use-underlying-name.ts";
import type { PosterFigure } from "./poster.ts";

const MOST_BREAK_EVENS = 3;

/** What the picture and the message both say of a position. */
export interface Headline {
  title: string;
  expiry?: string;
  /** The unit of the underlying's price. */
  priceUnit: string;
  /** A held position's result now. */
  result?: PosterFigure;
  /** The largest gain, the largest loss and the break-evens. None where nothing is open. */
  figures: PosterFigure[];
  /** Whose prices these are, and of what day. */
  prices: string;
}

/** The least trustworthy source among the legs' prices. */
function priceSource({ book, market }: Strategy): "example" | "model" | "typed" | "board" {
  const sources = book.trades.map((trade) => trade.priceSource);
  if (hasExamplePrices(market) && sources.some(Boolean)) return "example";
  if (sources.includes("model")) return "model";
  return market.board?.kind === "market" && sources.length > 0 && sources.every(Boolean) ? "board" : "typed";
}

export function useHeadline(): Headline {
  const { t } = useTranslation("share");
  const build = useTranslation("build").t;
  const format = useFormat();
  const { title } = useStrategyText();
  const name = useUnderlyingName();
  const { strategy, held } = useBuilder();
  const { book, market } = strategy;
  const { analysis, turned } = analysisOf(strategy);
  const unit = format.unitName;
  const priceUnit = isPricedPerGram(market.rules) ? t("perGram", { unit }) : unit;
  const signed = (value: Numeric): string => format.money(value, { signed: true, decimals: 0 });

  /** A gain that costs turn into a loss must not have the colour of a gain. */
  const figure = (label: string, value: Decimal, afterCosts?: Calculation): PosterFigure => ({
    name: label,
    value: signed(value),
    colour: afterCosts || value.isZero() ? "ink" : value.lt(0) ? "loss" : "gain",
    caveat: afterCosts && t("afterCosts", { result: signed(afterCosts.value) }),
  });

  function extreme(which: "best" | "worst", of: Extreme): PosterFigure {
    const name = build(`figures.${extremeName(which, of)}`);
    if (of.unlimited) return { name, value: t("unlimited"), colour: which === "best" ? "gain" : "loss" };
    const size = dec(of.term.value);
    return figure(name, which === "best" ? size : size.neg(), turned[which]);
  }

  function breakEvens(): PosterFigure {
    const prices = analysis.breakEvens.map(({ value }) => format.amount(nearestRial(value)));
    const value =
      prices.length > MOST_BREAK_EVENS
        ? t("breakEven.many", { points: prices.length, from: prices[0], to: prices.at(-1) })
        : `${format.list(prices)} ${unit}`;
    return {
      name: t(priceUnit === unit ? "breakEven.name" : "breakEven.perGram"),
      value: prices.length > 0 ? value : t("breakEven.none"),
      colour: "ink",
    };
  }

  const [first, ...later] = expiriesOf(openContracts(book, market));
  const isOpen = positionsOf(book, market).length > 0;
  return {
    title: isOpen ? title(strategy) : t(held ? "closed" : "empty", { name }),
    priceUnit,
    expiry: first && t(later.length > 0 ? "firstExpiry" : "expiry", { date: first }),
    result: held
      ? figure(
          t(isOpen ? "resultNow" : "finalResult"),
          dec(currentResult(book, market).total.value),
          turnedByFees(book, market),
        )
      : undefined,
    figures: isOpen
      ? [extreme("best", analysis.maxProfit), extreme("worst", analysis.maxLoss), breakEvens()]
      : [],
    prices: t(`prices.${priceSource(strategy)}`, { date: market.date }),
  };
}
