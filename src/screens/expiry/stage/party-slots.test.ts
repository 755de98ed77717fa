import { describe, expect, it } from "vitest";
import { settle } from "../../../engine/clearing/index.ts";
import { scenario, trades } from "../../../engine/clearing/testing/scenarios.ts";
import { scenarioNamed } from "../testing/gallery.ts";
import { assignSlots } from "./party-slots.ts";

const seating = (expiry, followed) => assignSlots({ expiry, ...settle(expiry) }, followed);
const sides = ({ slots }) =>
  ["long", "short"].map((side) =>
    slots.filter((slot) => slot.side === side).map(({ accounts }) => accounts.join("+")),
  );
const pairs = (count) =>
  scenario({ trades: trades(Array.from({ length: count }, (_, at) => `B${at}<W${at}:${at + 1}`).join(" ")) });

describe("seating", () => {
  it("puts buyers on one side and writers on the other", () => {
    expect(sides(seating(scenarioNamed("saffron-4")))).toEqual([
      ["A", "C", "G"],
      ["B", "D", "E", "F"],
    ]);
  });

  it("does not name the sides when a party is on both", () => {
    expect([seating(scenarioNamed("spread")).mixed, seating(scenarioNamed("straddle")).mixed]).toEqual([
      true,
      false,
    ]);
  });

  it("groups the smaller parties only past a dozen, and never the one that is followed", () => {
    expect(seating(pairs(6)).slots).toHaveLength(12);
    expect(sides(seating(pairs(7), "W0"))).toEqual([
      ["B6", "B5", "B4", "B3+B2+B1+B0"],
      ["W0", "W6", "W5", "W4+W3+W2+W1"],
    ]);
  });
});
