import { larger, sum } from "../../core/index.ts";
import { closeValue } from "../../instruments/index.ts";
import { contractMargin } from "../contract-margin.ts";
import { type Offset, pairUp } from "./offset.ts";

/** A written call and put need the larger of their margins, plus the other's close. The call wins a tie. */
export const shortStraddle: Offset = {
  label: "margin.straddle",
  match: (pool) =>
    pairUp(pool.open("short", "call"), pool.open("short", "put")).map(({ count, one, other }) => ({
      count,
      written: [one, other],
      bought: [],
    })),
  explain({ written: [call, put = call], provenance }, { rules, price }, closed) {
    const ofCall = contractMargin(rules, closed(call), price);
    const ofPut = contractMargin(rules, closed(put), price);
    const heavier = larger("margin.heavierLeg", [ofCall.required, ofPut.required]);
    const callWins = heavier.winner === 0;
    const otherClose = closeValue(rules, closed(callWins ? put : call), "margin.otherClose");
    return {
      initial: { ...(callWins ? ofCall : ofPut).initial, key: "margin.heavierInitial" },
      required: sum({ key: "margin.perStraddle", provenance }, [heavier, otherClose]),
    };
  },
  curve({ written: [call, put = call] }, curveOf) {
    const [callAt, putAt] = [curveOf(call), curveOf(put)];
    return (price) => {
      const [ofCall, ofPut] = [callAt(price), putAt(price)];
      const [heavier, other] =
        ofCall.required >= ofPut.required * (1 - 1e-12) ? [ofCall, ofPut] : [ofPut, ofCall];
      return { initial: heavier.initial, required: heavier.required + other.close };
    };
  },
};
