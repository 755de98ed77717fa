import type { Extreme } from "../../engine/analysis/index.ts";
import { dec } from "../../engine/core/index.ts";

/** The key of an extreme's label. Where every price loses, the best result is no "largest gain", and likewise the worst. */
export function extremeName(
  which: "best" | "worst",
  { unlimited, term }: Extreme,
): `${"best" | "worst"}.${"label" | "reversed"}` {
  return `${which}.${!unlimited && dec(term.value).lt(0) ? "reversed" : "label"}`;
}
