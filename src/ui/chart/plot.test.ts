import { expect, test } from "vitest";
import { polyline } from "./plot.ts";

const AS_IS = { x: (value) => value, y: (value) => value };

test.each([
  [12.34, "12.3"],
  [9.96, "10.0"],
  [0, "0.0"],
  [-0.26, "-0.3"],
  [-120.71, "-120.7"],
])("a point at %d is drawn at %s", (pixel, text) => {
  expect(polyline(AS_IS, [[pixel, pixel]])).toBe(`${text},${text} `);
});
