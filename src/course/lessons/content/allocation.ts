import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { dec } from "../../../engine/core/index.ts";
import type { Allocation } from "../../../engine/rules/index.ts";
import { exampleExpiry, type TradeRow, withRequests } from "../../expiries.ts";
import type { ExpiryViewState } from "../experiment-state.ts";
import { edited, range } from "../kit/controls.ts";
import { assignedTo, expiryView, method } from "../kit/expiries.ts";
import { option, ZOB } from "../kit/positions.ts";
import { reading } from "../kit/readings.ts";
import {
  type Control,
  type Experiment,
  experiment,
  type Lesson,
  type LessonReading,
  practice,
} from "../lesson.ts";

const call = option(ZOB, "long", "call", 500);
const sold = { babak: 20, reza: 30, omid: 50 };
const WRITERS = ["babak", "reza", "omid"] as const;
const [round, odd] = [10, 11];

/** The learner buys from another buyer, so that tracking has a chain to follow. */
function market(count: number): ExpiryScenario {
  const trades: TradeRow[] = [
    ["mina", "babak", sold.babak],
    ["sara", "reza", sold.reza],
    ["mina", "omid", sold.omid],
    ["you", "sara", count],
  ];
  return withRequests(exampleExpiry(ZOB, call, 510, trades), { you: "physical" });
}
const proRata = market(odd);

const exercised = range<ExpiryViewState>("exercised", "number", [1, 30, 1], {
  get: ({ document }) => document.trades[3]?.count ?? 0,
  set: (state, count) => edited(state, market(count)),
});
const draw = range<ExpiryViewState>("draw", "number", [1, 20, 1], {
  get: ({ document }) => document.seed,
  set: (state, seed) => edited(state, { seed }),
});
const watch = ({ document }: ExpiryViewState): LessonReading[] =>
  WRITERS.map((id) => reading(`${id}-assigned`, "number", assignedTo(document, id)));

const all = sold.babak + sold.reza + sold.omid;

/** An experiment whose goal is to switch to this method. */
const byMethod = (id: Allocation, ...more: Control<ExpiryViewState>[]): Experiment =>
  experiment({ id, state: expiryView(proRata), controls: [method, ...more], goal: { method: id }, watch });

export const lesson: Lesson = {
  figures: {
    ...sold,
    odd,
    babakShare: assignedTo(proRata, "babak"),
    rezaShare: assignedTo(proRata, "reza"),
    omidShare: assignedTo(proRata, "omid"),
    omidExact: dec(odd * sold.omid).div(all),
    omidChance: sold.omid / all,
  },
  steps: [
    experiment({
      id: "pro-rata",
      state: expiryView(market(round)),
      controls: [exercised],
      goal: { exercised: odd },
      watch,
    }),
    byMethod("time"),
    byMethod("tracking"),
    byMethod("random", draw),
    practice("who-is-assigned"),
  ],
};
