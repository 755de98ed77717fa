import { inferred, reported, withCarriedOver } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";
import { tse1403 } from "./tse-1403.ts";

const figures = "broker-figures";
const { contract, margin, expiry } = tse1403;

/** Position limits belong to each listing, and no listing of 1405 is at hand: those of 1403 stand in. */
export const tse1405: Rulebook = {
  ...tse1403,
  id: "tse-1405",
  sources: [figures],
  inferred: true,
  suggested: { from: "1405/01/01" },
  contract: withCarriedOver(contract, ["size", "premiumPer", "orderSize"]),
  margin: {
    ...withCarriedOver(margin, ["a", "b", "step", "minimum"]),
    bAppliesTo: inferred("price", figures),
    rounding: inferred("next-step", figures),
    offsets: [reported("covered-call"), reported("spread"), inferred("straddle", figures)],
  },
  expiry: withCarriedOver(expiry, ["procedure", "allocation", "cashForFraction"]),
};
