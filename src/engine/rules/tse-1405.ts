import { builtOn } from "./built-on.ts";
import { inferred, reported } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";
import { tse1403 } from "./tse-1403.ts";

const figures = "broker-figures";

/** The current rules. Their text was not found: the margin is inferred from brokers' figures of 1404 and 1405. */
export const tse1405: Rulebook = builtOn(tse1403, {
  id: "tse-1405",
  sources: [figures],
  inferred: true,
  suggested: { from: "1404/08/01" },
  trading: { dailyBand: reported("0.03") },
  margin: {
    bAppliesTo: inferred("price-for-calls", figures),
    rounding: inferred("next-step", figures),
    offsets: [
      reported("covered-call"),
      inferred("butterfly", figures),
      inferred("spread", figures),
      inferred("straddle", figures),
    ],
  },
});
