import { carriedOver, inferred, reported } from "./rule.ts";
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
  contract: {
    ...contract,
    size: carriedOver(contract.size),
    premiumPer: carriedOver(contract.premiumPer),
    orderSize: carriedOver(contract.orderSize),
  },
  margin: {
    ...margin,
    a: carriedOver(margin.a),
    b: carriedOver(margin.b),
    bAppliesTo: inferred("price", figures),
    step: carriedOver(margin.step),
    rounding: inferred("next-step", figures),
    minimum: carriedOver(margin.minimum),
    offsets: [reported("covered-call"), reported("spread"), inferred("straddle", figures)],
  },
  expiry: {
    ...expiry,
    procedure: carriedOver(expiry.procedure),
    allocation: carriedOver(expiry.allocation),
    cashForFraction: carriedOver(expiry.cashForFraction),
  },
};
