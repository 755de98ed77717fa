import { expect, test } from "vitest";
import { sampleUnderlyings } from "../../engine/market/index.ts";
import { SAMPLE_TASKS } from "./sample-tasks.ts";

test("each task's underlying is in the sample market, and that of corporate actions is the adjusted one", () => {
  const named = Object.values(SAMPLE_TASKS).flatMap(({ underlying }) => underlying ?? []);
  expect(sampleUnderlyings().map(({ name }) => name)).toEqual(expect.arrayContaining(named));
  const adjusted = sampleUnderlyings().find(({ trap }) => trap === "adjusted");
  expect(SAMPLE_TASKS["corporate-actions"].underlying).toBe(adjusted.name);
});
