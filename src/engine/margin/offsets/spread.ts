import { type Calculation, given, OPTION_TYPES, product, smaller } from "../../core/index.ts";
import { explainIntrinsic, signedIntrinsic } from "../../instruments/index.ts";
import { contractMargin } from "../contract-margin.ts";
import { type Offset, pairUp } from "./offset.ts";

/** A written and a bought option of one type. A credit spread's largest loss is the strike gap. */
export const verticalSpread: Offset = {
  label: "margin.spread",
  cover: "options",
  match: (pool) =>
    OPTION_TYPES.flatMap((type) => pairUp(pool.open("short", type), pool.open("long", type))).map(
      ({ count, one, other }) => ({ count, written: [one], bought: [other] }),
    ),
  explain({ written: [short], bought: [long = short], provenance }, { rules, price }, closed) {
    if (signedIntrinsic(short, long.strike).lte(0)) {
      const nothing = given({ key: "margin.betterStrike", provenance }, 0);
      return { initial: nothing, required: nothing };
    }
    const written = given("margin.writtenStrike", short.strike);
    const bought = given("margin.boughtStrike", long.strike);
    const cap = product("margin.spreadCap", [
      explainIntrinsic("margin.strikeGap", short.type, bought, written),
      given({ key: "margin.size", unit: "shares" }, short.size),
    ]);
    const { initial, required } = contractMargin(rules, closed(short), price);
    const capped = (level: Calculation): Calculation =>
      smaller({ key: "margin.perSpread", provenance }, [level, cap]);
    return { initial: capped(initial), required: capped(required) };
  },
  curve({ written: [short], bought: [long = short] }, curveOf) {
    const uncovered = curveOf(short);
    const gap = Number(long.strike) - Number(short.strike);
    const cap = Math.max(short.type === "call" ? gap : -gap, 0) * short.size;
    return (price) => {
      const { initial, required } = uncovered(price);
      return { initial: Math.min(initial, cap), required: Math.min(required, cap) };
    };
  },
};
