import { CONVENTION, given, product, smaller } from "../../core/index.ts";
import { explainIntrinsic, signedIntrinsic } from "../../instruments/index.ts";
import { noMargin, type Offset, type OffsetMatch } from "./offset.ts";

/** A written and a bought option of one type. A credit spread needs its largest loss, the strike gap. */
export const verticalSpread: Offset = {
  label: "margin.spread",
  cover: "options",
  matches: ({ written, bought }) =>
    written.flatMap((short) =>
      bought
        .filter(({ type }) => type === short.type)
        .map((long): OffsetMatch => ({ written: [short], bought: [long] })),
    ),
  explain(unit, alone) {
    const {
      written: [short],
      bought: [long = short],
      provenance,
    } = unit;
    if (signedIntrinsic(short, long.strike).lte(0)) return noMargin("margin.betterStrike", unit);
    const written = given("margin.writtenStrike", short.strike);
    const bought = given("margin.boughtStrike", long.strike);
    const required = product({ key: "margin.spreadCap", provenance }, [
      explainIntrinsic("margin.strikeGap", short.type, bought, written),
      given({ key: "margin.size", unit: "shares" }, short.size),
    ]);
    return {
      initial: smaller({ key: "margin.spreadInitial", provenance: CONVENTION }, [
        required,
        alone(short).initial,
      ]),
      required,
    };
  },
  figures({ written: [short], bought: [long = short] }, alone) {
    const gap = Number(long.strike) - Number(short.strike);
    const required = Math.max(short.type === "call" ? gap : -gap, 0) * short.size;
    return { initial: Math.min(required, alone(short).initial), required };
  },
};
