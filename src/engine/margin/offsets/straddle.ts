import { dec, larger, sum } from "../../core/index.ts";
import { closeValue } from "../../instruments/index.ts";
import type { Offset, OffsetMatch } from "./offset.ts";

/**
 * A written call and put need the larger of their margins, plus the other's close. The call wins a tie.
 * A put struck above the call is left out, since both could end in the money.
 */
export const shortStraddle: Offset = {
  label: "margin.straddle",
  matches: ({ written }) =>
    written
      .filter(({ type }) => type === "call")
      .flatMap((call) =>
        written
          .filter(({ type, strike }) => type === "put" && dec(strike).lte(call.strike))
          .map((put): OffsetMatch => ({ written: [call, put], bought: [] })),
      ),
  explain({ written: [call, put = call], provenance }, alone, rules) {
    const [ofCall, ofPut] = [alone(call), alone(put)];
    const heavier = larger("margin.heavierLeg", [ofCall.required, ofPut.required]);
    const [winner, other] = heavier.winner === 0 ? [ofCall, ofPut] : [ofPut, ofCall];
    return {
      initial: { ...winner.initial, key: "margin.heavierInitial" },
      required: sum({ key: "margin.perStraddle", provenance }, [
        heavier,
        closeValue(rules, other.option, "margin.otherClose"),
      ]),
    };
  },
  figures({ written: [call, put = call] }, alone) {
    const [ofCall, ofPut] = [alone(call), alone(put)];
    const [heavier, other] =
      ofCall.required >= ofPut.required * (1 - 1e-12) ? [ofCall, ofPut] : [ofPut, ofCall];
    return { initial: heavier.initial, required: heavier.required + other.close };
  },
};
