import { useMemo } from "react";
import { useTranslation } from "react-i18next";
import type { Amount, JalaliDate } from "../../../engine/core/index.ts";
import {
  BUILT_IN_BOARDS,
  builtInBoardOf,
  busiestExpiry,
  EXAMPLE_UNDERLYINGS,
  exampleOf,
  type MarketState,
  optionChain,
  USUAL_RATE,
} from "../../../engine/market/index.ts";
import { type Rulebook, tseRulesOn } from "../../../engine/rules/index.ts";
import { boardMarket } from "../../../engine/strategies/index.ts";
import { boardsOf } from "../../../formats/market/cached.ts";
import { useHostBoard } from "../../../platform/host/embedded.ts";
import { useMarketCache } from "../../../platform/market-cache/store.ts";
import { todayMarket } from "../../../platform/site/today-market.ts";
import { today } from "../../../platform/today.ts";
import { useText } from "../../../ui/i18n/use-text.ts";

export const SOURCES = ["host", "loaded", "sample", "example", "historical"] as const;

export interface UnderlyingChoice {
  id: string;
  source: (typeof SOURCES)[number];
  name: string;
  /** The name on screen. */
  alias: string;
  detail: string;
  contracts: readonly { symbol?: string }[];
  rules: Rulebook;
  price: Amount | null;
  isOf(market: MarketState): boolean;
  /** Made only when chosen. Absent where a file gave no price for the underlying. */
  market?(): MarketState;
}

/** Every underlying that a position can be built on: the host's, the loaded market's and the examples. */
export function useUnderlyingChoices(): UnderlyingChoice[] {
  const { t } = useTranslation("underlying");
  const build = useTranslation("build").t;
  const common = useText("common");
  const { board: cached } = useMarketCache();
  const host = useHostBoard((board) => board.market);
  return useMemo(() => {
    const isReal = (name: string, date: JalaliDate, price: Amount | null) => (market: MarketState) =>
      market.board?.kind === "market" &&
      market.underlying.name === name &&
      market.date === date &&
      market.price === price;
    const hosts = (host ? [host] : []).map((market): UnderlyingChoice => {
      const {
        underlying: { name },
        rules,
        price,
        date,
      } = market;
      const { contracts } = optionChain(market);
      return {
        id: "host",
        source: "host",
        name,
        alias: name || build("board.unnamed"),
        rules,
        price,
        contracts,
        detail: t("listed", { count: contracts.length, date }),
        isOf: isReal(name, date, price),
        market: () => market,
      };
    });
    const loaded = (cached ? boardsOf(cached) : []).map((board, _, all): UnderlyingChoice => {
      const { id, name, rules, price, date, contracts } = board;
      // Each month of IME's futures is an underlying of its own, under one name.
      const hasTwin = all.some((other) => other !== board && other.name === name);
      return {
        id,
        source: board.sample ? "sample" : "loaded",
        name,
        alias: board.isStem ? t("stem", { name }) : name || build("board.unnamed"),
        rules,
        price,
        contracts,
        detail: t(hasTwin ? "listedTo" : "listed", {
          count: contracts.length,
          date,
          expiry: contracts[0]?.expiry,
        }),
        isOf: isReal(name, date, price),
        market: price ? () => boardMarket(board, price, busiestExpiry(board), USUAL_RATE) : undefined,
      };
    });
    const examples = EXAMPLE_UNDERLYINGS.map((example): UnderlyingChoice => {
      const { id, name, price } = example;
      return {
        id,
        source: "example",
        name,
        alias: build(`board.names.${id}`),
        rules: tseRulesOn(today()),
        price,
        contracts: [],
        detail: t(`kinds.${id}`),
        isOf: (market) => exampleOf(market) === example,
        market: () => todayMarket(example),
      };
    });
    const historical = BUILT_IN_BOARDS.map((board): UnderlyingChoice => {
      const {
        id,
        contracts,
        market: {
          underlying: { name },
          rules,
          price,
        },
      } = board;
      return {
        id,
        source: "historical",
        name,
        alias: build(`board.names.${id}`),
        rules,
        price,
        contracts,
        detail: t("under", { kind: t(`kinds.${id}`), rulebook: common(`rulebook.names.${rules.id}`) }),
        isOf: (market) => builtInBoardOf(market) === board,
        market: () => board.market,
      };
    });
    // The sample market has every example, with quotes.
    return [...hosts, ...loaded, ...(cached?.source.way === "sample" ? [] : examples), ...historical];
  }, [host, cached, t, build, common]);
}
