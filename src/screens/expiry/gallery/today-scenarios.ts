import { expiriesOf } from "../../../engine/instruments/index.ts";
import { EXAMPLE_UNDERLYINGS, optionChain } from "../../../engine/market/index.ts";
import { todayMarket } from "../../../platform/site/today-market.ts";
import { scenariosIn } from "./scenarios.ts";

/** The built-in scenarios at the coming expiry of ذوب's example board, under the current rules. */
export function todayScenarios(): ReturnType<typeof scenariosIn> {
  // Its cash day must still be ahead too.
  const market = todayMarket(
    EXAMPLE_UNDERLYINGS.find(({ id }) => id === "zob"),
    7,
  );
  return scenariosIn({ rulebook: market.rules.id, date: expiriesOf(optionChain(market).contracts)[0] });
}
