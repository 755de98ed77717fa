import fc from "fast-check";
import { expect, test } from "vitest";
import { axisAround, axisWithin } from "./axis.ts";
import { labelPlacer, spreadApart, ticksThatFit } from "./labels.ts";

test("handles that collide part evenly, and the rest stay put", () => {
  expect(spreadApart([100, 100, 300], 40, 0, 400)).toEqual([80, 120, 300]);
  expect(spreadApart([395, 400], 40, 0, 400)).toEqual([360, 400]);
});

test("handles that fit always end up apart and in bounds", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -50, max: 450 }), { maxLength: 11 }), (wanted) => {
      const placed = spreadApart(
        wanted.sort((a, b) => a - b),
        40,
        0,
        400,
      );
      expect(placed).toHaveLength(wanted.length);
      placed.forEach((x, index) => {
        expect(x).toBeGreaterThanOrEqual((index ? placed[index - 1] + 40 : 0) - 1e-9);
        expect(x).toBeLessThanOrEqual(400 + 1e-9);
      });
    }),
  );
});

test("a label takes the next free spot, or none", () => {
  const place = labelPlacer({ left: 0, right: 200, top: 0, bottom: 100 });
  const spots = [
    { x: 100, y: 50 },
    { x: 100, y: 99 },
    { x: 100, y: 20 },
  ];
  expect(["a", "b", "c"].map((text) => place(text, spots))).toEqual([spots[0], spots[2], undefined]);
});

test("ticks are round, and a flat line still gets an axis", () => {
  expect(axisWithin(-0.25, 0.75, 5).ticks).toEqual([-0.2, 0, 0.2, 0.4, 0.6]);
  const { min, max } = axisAround([0, 0]);
  expect([min < 0, max > 0]).toEqual([true, true]);
});

test("long prices keep every second or third tick, and short ones all", () => {
  const axis = axisWithin(100, 800, 7);
  expect(ticksThatFit(axis, 280, String)).toEqual([100, 200, 300, 400, 500, 600, 700, 800]);
  // Ticks are 40 pixels apart, and nine characters take over 60.
  expect(ticksThatFit(axis, 280, (tick) => `${tick}000000`)).toEqual([200, 400, 600, 800]);
});
