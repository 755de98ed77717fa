import { expect, it } from "vitest";
import { readAccount } from "../../formats/documents/account.ts";
import { position, short } from "../margin/testing/positions.ts";
import { rulebookById } from "../rules/index.ts";
import { relisted, restarted, withActions, withEvent, withPath } from "./edits.ts";
import { otherKind } from "./history.ts";
import {
  adjustedCloses,
  dayResult,
  depositedBetween,
  marginCallPricesAfter,
  marginCallsIn,
  marginState,
  movedFor,
  peakMargin,
} from "./progress.ts";
import { runOf } from "./scenarios.ts";
import { simulateAccount } from "./simulation.ts";
import { dailyStatement } from "./statement.ts";
import { account, answer, buy, DAYS, on, PLAIN, sell, settle, simulate, simulated } from "./testing/runs.ts";
import { trialStart } from "./trials.ts";

const sale = sell(0, 10, "call", 500);
const written = (closes, ...actions) => simulated(account(closes, { ...PLAIN, actions: [sale, ...actions] }));
const increase = { kind: "capital-increase", date: DAYS[2], increase: "1" };

it("names the margin-call price", () => {
  const { run, simulation } = written([530]);
  expect(marginCallPricesAfter(run, simulation.steps[1])).toEqual([{ price: 581, direction: "above" }]);
});

it("places the posted margin between the required and the minimum", () => {
  const { simulation } = written([530, 560, 580, 581]);
  expect([0, 1, 2, 3].map((day) => marginState(on(simulation, day)))).toEqual([
    { zone: "full", room: "420000" },
    { zone: "thin", room: "140000" },
    { zone: "thin", room: "0" },
    // The minimum is 1,407,000, so the required margin is 2,010,000.
    { zone: "called", room: "610000" },
  ]);
});

it("sums up a run's calls, its peak margin and the money brought in", () => {
  // The sale takes all 1,100,000 of the cash, so that the call's 610,000 must come from outside.
  const { steps } = simulate([530, 581, 530], {
    ...PLAIN,
    cash: 1_100_000,
    actions: [sale, answer(1, "pay")],
  });
  expect(movedFor(steps[1], "initial-margin", "proceeds-held")).toBe("1400000");
  expect(marginCallsIn(steps).map(({ day }) => day)).toEqual([1]);
  expect(peakMargin(steps)).toBe("2010000");
  expect(depositedBetween(steps[0], steps.at(-1))).toBe("610000");
});

it("gives a day's result after its fees", () => {
  const run = readAccount(
    account([530, 540], { ...PLAIN, fees: true, actions: [sale, buy(1, 10, "call", 500)] }),
  );
  const { steps } = simulateAccount(run);
  expect(
    dayResult(
      run,
      steps.filter(({ day }) => day === 1),
    ).value,
  ).toBe("-100412");
});

it("leaves what a held position had already made out of the first day's result", () => {
  const firstDay = (more) => {
    const run = runOf(position("tse-1403", 3000, [short("call", 3000, 190, { close: 200, ...more })]));
    return dayResult(run, simulateAccount(run).steps.slice(0, 1)).value;
  };
  expect([firstDay({}), firstDay({ priceSource: "bid" })]).toEqual(["0", "-10000"]);
});

it("draws earlier closes in terms of the adjusted share", () => {
  expect(adjustedCloses(simulate([600, 620, 320], { events: [increase] }).days.slice(0, 3))).toEqual([
    300, 310, 320,
  ]);
});

it("lists what moved on each day, and skips the quiet ones", () => {
  const days = dailyStatement(written([530, 530, 520], settle()).simulation.steps);
  expect(days.map(({ date }) => date)).toEqual([DAYS[0], DAYS[2], DAYS[9]]);
  expect(days[1].lines).toMatchObject([{ cash: "100000", posted: "-100000" }]);
  expect(days[2].lines.map(({ cash, underlying }) => cash ?? underlying).sort()).toEqual(
    ["1300000", "-5200000", "-10000", "5000000"].sort(),
  );
});

it("starts the trials from today, or from the opening once nothing is held", () => {
  const { run, simulation } = written([530], buy(4, 10, "call", 500));
  const seenFrom = (day) =>
    trialStart(
      run,
      simulation.steps.filter((step) => step.day <= day),
    ).day;
  expect([seenFrom(3), seenFrom(4), seenFrom(9)]).toEqual([3, 0, 0]);
});

it("reads a history's adjustment as the other kind", () => {
  const { days } = simulate([600, 620, 320], { events: [increase] });
  expect(otherKind(days, increase)).toEqual({
    kind: "dividend",
    confirmed: true,
    date: DAYS[2],
    amount: "310",
  });
});

it("drops only the actions that an edit leaves without their past", () => {
  const { run } = written([530, 581], answer(1, "pay"), buy(5, 1, "call", 500));
  const kept = ({ actions }) => actions.map(({ date }) => DAYS.indexOf(date));
  expect(kept(withActions(run, DAYS[1], [{ kind: "deposit", date: DAYS[1], amount: "1" }]))).toEqual([
    0, 1, 1,
  ]);
  expect(kept(withEvent(run, undefined, increase))).toEqual([0, 1]);
  expect(kept(restarted(run))).toEqual([0]);
  expect(kept(relisted(run, { rules: rulebookById("tse-1405") }))).toEqual([]);
  expect(withPath({ ...run, events: [increase] }, { kind: "story", story: "calm" }).events).toEqual([]);
});
