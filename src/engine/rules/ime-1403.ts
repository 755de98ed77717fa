import { builtOn } from "./built-on.ts";
import { imeSaffron1401 } from "./ime-saffron-1401.ts";
import { carriedOver, inferred } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";

const board = "ime-board";

/** Options on gold-fund futures, whose board is the only real check of the saffron formula. */
export const ime1403: Rulebook = builtOn(imeSaffron1401, {
  id: "ime-1403",
  sources: [board],
  inferred: true,
  suggested: { goods: "other" },
  contract: { size: inferred(1000, board) },
  trading: { dailyBand: carriedOver(imeSaffron1401.trading.dailyBand.value) },
  margin: { required: inferred("base-plus-close", board), requiredAtLeastInitial: inferred(true, board) },
});
