import { expect, test } from "vitest";
import { requestsAfter, seriesStatusAfter, settle } from "../../../engine/clearing/index.ts";
import { SCENARIOS, scenarioNamed } from "../testing/gallery.ts";
import { movementsOf } from "./movements.ts";
import { assignSlots } from "./party-slots.ts";
import { isShownBySeries, slotsInFocus } from "./series-focus.ts";

const expiry = scenarioNamed("saffron-4");
const { steps } = settle(expiry);
const seating = assignSlots({ expiry, steps });

test("only the scenarios with seven clients are shown a series at a time", () => {
  const bySeries = SCENARIOS.filter(({ expiry }) =>
    isShownBySeries(assignSlots({ expiry, ...settle(expiry) }).slots),
  );
  expect(bySeries.map(({ id }) => id)).toEqual(["saffron-4", "saffron-5-near", "saffron-5-far"]);
});

test("each step of the brochure's example 4 shows just the buyer and the writer of its series", () => {
  const shown = steps.map((step, index) => {
    const status = seriesStatusAfter(steps, index + 1).get(step.series);
    const slots = slotsInFocus(seating, step, status, movementsOf(step, seating.slotOf));
    return `${step.series ?? step.kind}: ${slots.flatMap(({ accounts }) => accounts).join("")}`;
  });
  expect([...new Set(shown)]).toEqual([
    "positions: ",
    "price: ",
    "C350000: AB",
    "P450000: AF",
    "C400000: CD",
    "P350000: GE",
    "futures-expiry: AB",
    "end: ABF",
  ]);
});

test("its four series end as the brochure says, and no sooner than their steps", () => {
  expect(Object.fromEntries(seriesStatusAfter(steps, steps.length))).toMatchObject({
    C350000: { buyers: ["A"], writers: ["B"], counts: { open: 0, exercised: 2 } },
    P450000: { counts: { exercised: 0, defaulted: 1 } },
    C400000: { counts: { lapsed: 1 }, refusal: "no-margin" },
    P350000: { counts: { lapsed: 1 }, refusal: "not-in-the-money" },
  });
  expect([...seriesStatusAfter(steps, 1).values()].map(({ counts }) => counts.open)).toEqual([2, 1, 1, 1]);
});

test("a request that is refused in full no longer stands", () => {
  const refusal = steps.findIndex(({ reason }) => reason === "no-margin");
  expect(
    [refusal, refusal + 1].map((count) => requestsAfter(steps, count, "C").get("C400000").length),
  ).toEqual([1, 0]);
});
