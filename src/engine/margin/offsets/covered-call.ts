import { NO_MARGIN, noMargin, type Offset } from "./offset.ts";

/** A written call against blocked shares needs no margin. */
export const coveredCall: Offset = {
  label: "margin.coveredCall",
  cover: "shares",
  matches: ({ written, hasShares }) =>
    written
      .filter(({ type }) => hasShares && type === "call")
      .map((call) => ({ written: [call], bought: [], shares: call.size })),
  explain: (unit) => noMargin("margin.sharesBlocked", unit),
  figures: () => NO_MARGIN,
};
