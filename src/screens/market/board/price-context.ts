import { isPricedPerGram } from "../../../engine/instruments/index.ts";
import type { Rulebook } from "../../../engine/rules/index.ts";

/** The translation context for a text that shows the underlying's price. */
export function priceContext(rules: Rulebook): "gram" | undefined {
  return isPricedPerGram(rules) ? "gram" : undefined;
}
