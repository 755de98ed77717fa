import { imeSaffron1401 } from "./ime-saffron-1401.ts";
import { inferred, withCarriedOver } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";

const board = "ime-board";
const { contract, margin, expiry } = imeSaffron1401;

/** Options on gold-fund futures, whose board is the only real check of the saffron formula. */
export const ime1403: Rulebook = {
  ...imeSaffron1401,
  id: "ime-1403",
  sources: [board],
  inferred: true,
  suggested: { goods: "other" },
  contract: { ...withCarriedOver(contract, ["premiumPer", "orderSize"]), size: inferred(1000, board) },
  margin: {
    ...withCarriedOver(margin, ["a", "b", "bAppliesTo", "step", "rounding", "minimum"]),
    requiredAtLeastInitial: inferred(true, board),
  },
  expiry: withCarriedOver(expiry, ["procedure", "allocation", "cashForFraction"]),
};
