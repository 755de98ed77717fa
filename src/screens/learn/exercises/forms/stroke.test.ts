import { expect, test } from "vitest";
import { strokeRows } from "./stroke.ts";

const after = (...points) =>
  strokeRows(
    [1, 1, 1, 1, 1],
    points.map(([column, row]) => ({ column, row })),
    9,
  );

test("a tap or a wobbly drag moves only the nearest point, within the grid", () => {
  expect(after([1.8, -2.4])).toEqual([1, 1, -2, 1, 1]);
  expect(after([2.3, 1], [2.7, 6], [2.6, 30])).toEqual([1, 1, 9, 1, 1]);
});

test("a quick stroke sets each point where it passes, in either direction", () => {
  const hockeyStick = [
    [0.1, -2],
    [2, -2],
    [3.9, 5.6],
  ];
  expect(after(...hockeyStick)).toEqual([-2, -2, -2, 2, 6]);
  expect(after(...hockeyStick.reverse())).toEqual([-2, -2, -2, 2, 6]);
});

test("a stroke that stops between two points leaves the next alone", () => {
  expect(after([0, 4], [1.6, 4])).toEqual([4, 4, 1, 1, 1]);
});
