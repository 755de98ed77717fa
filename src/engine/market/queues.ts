import { type Rulebook, rulebooksSince } from "../rules/index.ts";
import type { MarketContract, Queue } from "./market-file.ts";

/** A close is the day's average, so one this near a limit of the band means a whole day spent at it. */
const NEAR_LIMIT = 0.0015;

/**
 * The queue that a file shows on a contract's underlying: by its order book, or else by a price at a limit of
 * the daily band. The band changed before the rulebooks did, so a later rulebook's counts too.
 */
export function queueOf(
  rules: Rulebook,
  { underlyingDay, underlyingPrice }: MarketContract,
): Queue | undefined {
  const { queue, previousClose, last = underlyingPrice } = underlyingDay ?? {};
  if (queue) return queue === "none" ? undefined : queue;
  if (!previousClose || !last || !rules.underlying.hasIssuer) return undefined;
  const [price, before] = [Number(last), Number(previousClose)];
  const isAtLimit = rulebooksSince(rules).some(({ trading }) => {
    const room = before * Number(trading.dailyBand.value) - Math.abs(price - before);
    return room > -1e-6 && room < Math.max(NEAR_LIMIT * price, 1 - 1e-6);
  });
  if (!isAtLimit || price === before) return undefined;
  return price > before ? "buy" : "sell";
}
