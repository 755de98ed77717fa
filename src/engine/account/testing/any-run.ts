import fc from "fast-check";
import { attempt } from "../../core/index.ts";
import { UNDERLYING } from "../../instruments/index.ts";
import { simulatedRulebooks } from "../../rules/index.ts";
import { withActions } from "../edits.ts";
import { type AccountRun, MARGIN_CALL_CHOICES, STORIES } from "../run.ts";
import { simulateAccount } from "../simulation.ts";
import { account, DAYS, simulated } from "./runs.ts";

const date = fc.constantFrom(...DAYS.slice(1));

export const anyPath = fc.oneof(
  fc.constantFrom(...STORIES).map((story) => ({ kind: "story", story })),
  fc.nat().map((seed) => ({ kind: "random", seed: seed % 1e9 })),
);

const corporateEvent = fc.oneof(
  fc.record({ kind: fc.constant("capital-increase"), date, increase: fc.constantFrom("0.37", "0.5", "2") }),
  fc.record({ kind: fc.constant("dividend"), date, amount: fc.integer({ min: 1, max: 90 }) }),
);
const otherEvent = fc.oneof(
  fc.record({ kind: fc.constant("extra-margin"), date, rate: fc.constantFrom("0", "0.333", "1") }),
  date.map((day) => ({ kind: "halt", date: day, until: day })),
);

const wish = fc.record({
  day: fc.nat(9),
  type: fc.constantFrom("call", "put", "underlying"),
  side: fc.constantFrom("short", "short", "long"),
  listing: fc.nat(4),
  count: fc.integer({ min: 1, max: 9 }),
  worse: fc.constantFrom(0, 0, 1),
});

/** Adds an action unless it is refused. */
function tried(run: AccountRun, action): AccountRun {
  const next = withActions(run, action.date, [action]);
  return attempt(() => simulateAccount(next)).error ? run : next;
}

/** A run played to its end by a learner who trades, answers calls and settles at random. */
export const anyRun: fc.Arbitrary<AccountRun> = fc
  .record({
    rules: fc.constantFrom(...simulatedRulebooks()),
    path: anyPath,
    fees: fc.boolean(),
    corporate: fc.array(corporateEvent, { maxLength: 2 }),
    other: fc.array(otherEvent, { maxLength: 1 }),
    wishes: fc.array(wish, { minLength: 2, maxLength: 5 }),
    choice: fc.constantFrom(...MARGIN_CALL_CHOICES),
    ending: fc.record({ exercise: fc.boolean(), cash: fc.boolean(), funded: fc.boolean() }),
  })
  .map(({ rules, path, fees, corporate, other, wishes, choice, ending }) => {
    const shares = rules.underlying.hasIssuer;
    const price = shares ? 3000 : 410_000;
    const size = rules.contract.size.value;
    const events = shares ? [...corporate, ...other] : other;
    const document = {
      rulebook: rules.id,
      path,
      fees,
      events,
      band: "0.15",
      volatility: 1.2,
      cash: price * size * 8,
    };
    let { run, simulation } = simulated(account([price], document));
    for (const { day, type, side, listing, count, worse } of [...wishes].sort((a, b) => a.day - b.day)) {
      const today = simulation.days[Math.floor(day / 2)];
      const { strike, size: listed, expiry } = today.board[listing];
      const terms =
        type === "underlying"
          ? { instrument: UNDERLYING, count: shares ? count * size : count }
          : { instrument: { type, strike, size: listed, expiry }, count };
      const limit = worse &&
        type === "underlying" && { price: `${Number(today.price) + (side === "long" ? 1 : -1)}` };
      run = tried(run, { kind: "order", date: today.date, side, ...terms, ...limit });
    }
    for (simulation = simulateAccount(run); simulation.waiting; simulation = simulateAccount(run)) {
      const { date: today, kind } = simulation.steps.at(-1);
      const wanted =
        simulation.waiting === "expiry"
          ? { kind: "settle", ...ending }
          : { kind: "answer", choice: kind === "answer" ? "pay" : choice, count: 2 };
      const next = tried(run, { ...wanted, date: today });
      run = next === run ? withActions(run, today, [{ kind: "answer", date: today, choice: "pay" }]) : next;
    }
    return run;
  });
