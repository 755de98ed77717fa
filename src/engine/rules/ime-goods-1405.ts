import { builtOn } from "./built-on.ts";
import { ime1403 } from "./ime-1403.ts";
import { convention, inferred, reported } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";
import { GOODS } from "./underlying-kind.ts";

// IME's options on fund units and on bars. They take the margin formula of its options on futures, with
// a premium per unit and a finer step.

const board = "ime-board";

const shared = { sources: [board], inferred: true, underlying: GOODS } as const;
const premiumPer = inferred("unit", board);
const optionTrade = reported("0.0012");

export const imeFunds1405: Rulebook = builtOn(ime1403, {
  ...shared,
  id: "ime-funds-1405",
  suggested: { goods: "fund-units" },
  contract: { size: inferred(10, board), premiumPer, ladder: convention([{ from: 0, step: 1000 }]) },
  margin: { step: inferred("100", board), futures: undefined },
  fees: { optionTrade, underlyingBuy: reported("0.0012"), underlyingSell: reported("0.0012") },
});

export const imeBars1405: Rulebook = builtOn(ime1403, {
  ...shared,
  id: "ime-bars-1405",
  suggested: { goods: "bars" },
  contract: { size: inferred(1, board), premiumPer, ladder: convention([{ from: 0, step: 100_000 }]) },
  margin: { step: inferred("10000", board), futures: undefined },
  fees: { optionTrade },
});
