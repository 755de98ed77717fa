import { expect, it } from "vitest";
import { compareAllocations } from "./comparison.ts";
import { scenario, trades } from "./testing/scenarios.ts";

it("puts one scenario under all four methods, with each writer's chance", () => {
  const [{ writers }] = compareAllocations(
    scenario({ trades: trades("A<X:4 B<Y:3 B<Z:3 C<B:5"), requests: [{ account: "C" }] }),
  );
  expect(writers).toMatchObject([
    {
      account: "X",
      assigned: { "pro-rata": 2, time: 4, tracking: 0 },
      chance: expect.closeTo(1 - 6 / 252, 12),
    },
    {
      account: "Y",
      assigned: { "pro-rata": 2, time: 1, tracking: 3 },
      chance: expect.closeTo(1 - 21 / 252, 12),
    },
    {
      account: "Z",
      assigned: { "pro-rata": 1, time: 0, tracking: 2 },
      chance: expect.closeTo(1 - 21 / 252, 12),
    },
  ]);
});

it("counts both the cash day and the delivery day in the chance", () => {
  const agreed = ["X", "Y"].map((account) => ({ account, settlement: "cash-then-physical" }));
  const requests = [{ account: "A", settlement: "cash", count: 1 }, { account: "A", count: 1 }, ...agreed];
  const [{ writers }] = compareAllocations(scenario({ trades: trades("A<X:1 A<Y:1 A<Z:2"), requests }));
  // X escapes the cash draw one time in two, and the draw among the three left two times in three.
  expect(writers.map(({ chance }) => chance)).toEqual(
    [2 / 3, 2 / 3, 2 / 3].map((p) => expect.closeTo(p, 12)),
  );
});
