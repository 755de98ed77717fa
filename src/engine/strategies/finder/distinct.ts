import { sameInstrument } from "../../instruments/index.ts";
import { isOption } from "../../portfolio/index.ts";
import type { Suggestion } from "./find.ts";

const NEAR_CHANCE = 0.02;
const NEAR_RETURN = 0.1;

function alike(better: Suggestion, other: Suggestion): boolean {
  return (
    Math.abs(better.chance - other.chance) < NEAR_CHANCE &&
    Math.abs(other.targetReturn / better.targetReturn - 1) < NEAR_RETURN &&
    better.legs.some(
      ({ trade }) =>
        isOption(trade) &&
        other.legs.some(
          ({ trade: same }) => same.side === trade.side && sameInstrument(same.instrument, trade.instrument),
        ),
    )
  );
}

/**
 * A ranking without the results that repeat a better one. Many presets are at their best when they
 * copy a simpler position and put their other legs too far away to matter.
 */
export function distinct<F extends Suggestion>(ranking: readonly F[]): F[] {
  const kept: F[] = [];
  for (const find of ranking) if (!kept.some((better) => alike(better, find))) kept.push(find);
  return kept;
}
