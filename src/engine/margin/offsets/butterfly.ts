import { amount, dec } from "../../core/index.ts";
import { NO_MARGIN, noMargin, type Offset, type OffsetMatch } from "./offset.ts";

/** Two written options between two bought ones, at an equal distance on each side, can owe nothing. */
export const longButterfly: Offset = {
  label: "margin.butterfly",
  cover: "options",
  matches: ({ written, bought }) =>
    written.flatMap((body) => {
      const wings = bought.filter(({ type }) => type === body.type);
      if (wings.length < 2) return [];
      const twice = dec(body.strike).times(2);
      return wings
        .filter(({ strike }) => dec(strike).lt(body.strike))
        .flatMap((low): OffsetMatch[] => {
          const opposite = amount(twice.minus(low.strike));
          const high = wings.find(({ strike }) => strike === opposite);
          return high ? [{ written: [body, body], bought: [low, high] }] : [];
        });
    }),
  explain: (unit) => noMargin("margin.equalWings", unit),
  figures: () => NO_MARGIN,
};
