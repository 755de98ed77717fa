import { expect } from "@playwright/test";
import { seededRandom } from "../src/engine/core/index.ts";
import { bookMargin } from "../src/engine/margin/index.ts";
import { modelPremium } from "../src/engine/pricing/index.ts";
import { readStrategy } from "../src/formats/documents/strategy.ts";
import { bench, race, report } from "./support/index.ts";

/** Twelve calls and twelve puts on one ladder, where spreads, butterflies and strangles all compete. */
function positions(scale) {
  const random = seededRandom(1405);
  const empty = {
    kind: "strategy",
    version: 1,
    rulebook: "tse-1405",
    date: "1405/06/10",
    underlying: { price: 1400 },
  };
  const { market } = readStrategy({ ...empty, legs: [] });
  return Array.from({ length: 20 }, () => ({
    ...empty,
    legs: Array.from({ length: 24 }, (_, at) => {
      const terms = {
        type: at < 12 ? "call" : "put",
        strike: `${800 + 100 * (at % 12)}`,
        size: 1000,
        expiry: "1405/07/29",
      };
      const count = Math.ceil(scale * (0.5 + random() / 2));
      return {
        ...terms,
        side: random() < 0.5 ? "long" : "short",
        count,
        premium: modelPremium(terms, market),
      };
    }),
  })).map(readStrategy);
}

bench("margin: 24 legs", async () => {
  const marginsOf = (strategies) => () => strategies.map(({ book, market }) => bookMargin(book, market));
  const [small, large] = [marginsOf(positions(10)), marginsOf(positions(1e9))];
  expect([...small(), ...large()].every(({ isLeast }) => isLeast)).toBe(true);
  const times = await race({ small, large });
  report({
    what: "the least margin with counts up to 10^9 ÷ up to 10",
    ratio: times.large / times.small,
    atMost: 3,
    from: { "10^9 ms": times.large / 20, "10 ms": times.small / 20 },
  });
});
