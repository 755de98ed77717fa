import { imeSaffron1401 } from "./ime-saffron-1401.ts";
import { carriedOver, inferred } from "./rule.ts";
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
  contract: {
    ...contract,
    size: inferred(1000, board),
    premiumPer: carriedOver(contract.premiumPer),
    orderSize: carriedOver(contract.orderSize),
  },
  margin: {
    ...margin,
    a: carriedOver(margin.a),
    b: carriedOver(margin.b),
    bAppliesTo: carriedOver(margin.bAppliesTo),
    step: carriedOver(margin.step),
    rounding: carriedOver(margin.rounding),
    requiredAtLeastInitial: inferred(true, board),
    minimum: carriedOver(margin.minimum),
  },
  expiry: {
    ...expiry,
    procedure: carriedOver(expiry.procedure),
    allocation: carriedOver(expiry.allocation),
    cashForFraction: carriedOver(expiry.cashForFraction),
  },
};
