import { useMemo } from "react";
import {
  builtInBoardOf,
  EXAMPLE_UNDERLYINGS,
  exampleOf,
  type MarketState,
} from "../../engine/market/index.ts";
import { emptyStrategy, type Strategy } from "../../engine/strategies/index.ts";
import { IS_EMBEDDED } from "../../platform/host/embedded.ts";
import { todayMarket } from "../../platform/site/today-market.ts";
import { today } from "../../platform/today.ts";
import { useBuilder } from "./builder.ts";

/** Whether the board on show is of an earlier day, in the app's own builder. A lesson's and a host's are as they were set. */
function useIsPast(): boolean {
  const { strategy, holdable, readOnly } = useBuilder();
  return holdable && !readOnly && !IS_EMBEDDED && strategy.market.date < today();
}

/** What a preset is placed on: an example board of an earlier day gives way to today's, at the user's own inputs. */
export function useStartingStrategy(): Strategy {
  const { strategy } = useBuilder();
  const example = exampleOf(strategy.market);
  const isPast = useIsPast();
  return useMemo(() => {
    if (!isPast || !example) return strategy;
    const { price, volatility, rate } = strategy.market;
    return emptyStrategy({ ...todayMarket(example), price, volatility, rate }, strategy.book.fees);
  }, [strategy, example, isPast]);
}

/** Today's market for a position that is only an example of an earlier day on TSE; none for any other. */
export function useTodayMarket(): MarketState | undefined {
  const {
    strategy: { market },
    held,
  } = useBuilder();
  const isExample = exampleOf(market) ?? builtInBoardOf(market);
  if (!useIsPast() || held || !isExample || !market.rules.underlying.hasIssuer) return undefined;
  return todayMarket(EXAMPLE_UNDERLYINGS.find(({ name }) => name === market.underlying.name));
}
