import { given } from "../../core/index.ts";
import type { Offset } from "./offset.ts";

/** A written call against blocked shares needs no margin. */
export const coveredCall: Offset = {
  label: "margin.coveredCall",
  cover: "shares",
  match: (pool) =>
    pool.open("short", "call").flatMap((call) => {
      const count = Math.min(call.left, Math.floor(pool.shares / call.contract.size));
      call.left -= count;
      pool.shares -= count * call.contract.size;
      return count > 0 ? [{ count, written: [call.contract], bought: [] }] : [];
    }),
  explain({ provenance }) {
    const nothing = given({ key: "margin.sharesBlocked", provenance }, 0);
    return { initial: nothing, required: nothing };
  },
  curve: () => () => ({ initial: 0, required: 0 }),
};
