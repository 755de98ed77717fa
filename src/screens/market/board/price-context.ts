import type { Rulebook } from "../../../engine/rules/index.ts";

/** The translation context for a text that shows the underlying's price. Saffron is priced per gram. */
export function priceContext({ suggested }: Rulebook): "gram" | undefined {
  return suggested.goods === "saffron" ? "gram" : undefined;
}
