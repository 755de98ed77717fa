import { BUILT_IN_BOARDS } from "../../engine/market/index.ts";
import { opened, type Strategy } from "../../engine/strategies/index.ts";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { IS_EMBEDDED } from "../../platform/host/embedded.ts";
import type { Slot } from "../../platform/persistence/draft.ts";
import { startOn } from "../../platform/site/broker-fees.ts";
import { todayMarket } from "../../platform/site/today-market.ts";

/** Where the builder keeps its position. */
export const BUILD_SLOT: Slot<Strategy> = {
  name: "build",
  read: readStrategy,
  write: writeStrategy,
  // A widget keeps the board and the position that it was released with.
  fallback: () =>
    IS_EMBEDDED ? opened(startOn(BUILT_IN_BOARDS[0].market)) : opened(startOn(todayMarket()), "long-call"),
};
