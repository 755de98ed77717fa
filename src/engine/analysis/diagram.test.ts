import { expect, test } from "vitest";
import { long, parts, position } from "../margin/testing/positions.ts";
import { samplePrices } from "./diagram.ts";

const struckAt = (...strikes) =>
  position(
    "tse-1403",
    500,
    strikes.map((strike) => long("call", strike, 1)),
  );
const WINDOW = { min: 400, max: 600 };

test("strikes take their places among the even prices, in whatever order the legs hold them", () => {
  expect(samplePrices(...parts(struckAt("575", "420", "410")), WINDOW, 2)).toEqual([
    400, 410, 420, 500, 575, 600,
  ]);
});

test("a strike on the window's edge or beyond it adds no price", () => {
  expect(samplePrices(...parts(struckAt("300", "400", "600", "700")), WINDOW, 2)).toEqual([400, 500, 600]);
});
