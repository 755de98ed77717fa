import { describe, expect, it } from "vitest";
import { settle } from "../../../engine/clearing/index.ts";
import { SCENARIOS, scenarioNamed } from "../testing/gallery.ts";
import { movementsOf, tokenStateAt } from "./movements.ts";

const own = (account) => account;
const stepOf = (expiry, matches) => settle(expiry).steps.find(matches);
const strike = stepOf(scenarioNamed("zob-two-days"), ({ payment }) => payment === "strike");

describe("flights", () => {
  it("bring everything in to the clearing house before it passes anything on", () => {
    const movements = movementsOf(strike, own);
    const times = (route) =>
      movements.filter((movement) => movement.route === route).flatMap(({ during }) => during);
    expect(movements.map(({ slot, route }) => `${slot} ${route}`)).toEqual([
      "sara in",
      "mina in",
      "babak out",
      "reza out",
    ]);
    expect(Math.max(...times("in"))).toBeLessThanOrEqual(Math.min(...times("out")) + 1e-9);
  });

  it("add up what a group of parties sends", () => {
    const movements = movementsOf(strike, () => "all");
    expect(movements.map(({ amount }) => amount.toString())).toEqual(["3500000", "3500000"]);
  });

  it("turn a refused request back before it gets in", () => {
    const [movement] = movementsOf(
      stepOf(scenarioNamed("saffron-2"), ({ kind }) => kind === "refusal"),
      own,
    );
    const [early, struck, late] = [0.1, 0.39, 0.9].map((progress) => tokenStateAt(movement, progress));
    expect([early.turned, late.turned]).toEqual([false, true]);
    expect(struck.along).toBeGreaterThan(0.8);
    expect(Math.max(early.along, late.along)).toBeLessThan(0.1);
  });

  it("have all landed when their step is over", () => {
    const movements = SCENARIOS.flatMap(({ expiry }) =>
      settle(expiry).steps.flatMap((step) => movementsOf(step, own)),
    );
    expect(movements.filter((movement) => tokenStateAt(movement, 1) !== null)).toEqual([]);
  });
});
