import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { dec } from "../../../engine/core/index.ts";
import { edited, range } from "../kit/controls.ts";
import { asking, assignedTo, type Deal, expiryOf, method, theatre } from "../kit/expiries.ts";
import { option, ZOB } from "../kit/positions.ts";
import { reading } from "../kit/readings.ts";
import { experiment, type Lesson, practice, type Reading } from "../lesson.ts";
import type { ExpiryScene } from "../scene.ts";

const call = option(ZOB, "long", "call", 500);
const sold = { babak: 20, reza: 30, omid: 50 };
const WRITERS = ["babak", "reza", "omid"] as const;
const [round, odd] = [10, 11];

/** The learner's contracts come second-hand, so that tracking has something to follow. */
function market(count: number): ExpiryScenario {
  const deals: Deal[] = [
    ["mina", "babak", sold.babak],
    ["sara", "reza", sold.reza],
    ["mina", "omid", sold.omid],
    ["you", "sara", count],
  ];
  return asking(expiryOf(ZOB, call, 510, deals), { you: "physical" });
}
const proRata = market(odd);

const exercised = range<ExpiryScene>("exercised", "number", [1, 30, 1], {
  get: ({ document }) => document.trades[3]?.count ?? 0,
  set: (scene, count) => edited(scene, market(count)),
});
const draw = range<ExpiryScene>("draw", "number", [1, 20, 1], {
  get: ({ document }) => document.seed,
  set: (scene, seed) => edited(scene, { seed }),
});
const watch = ({ document }: ExpiryScene): Reading[] =>
  WRITERS.map((id) => reading(`${id}-assigned`, "number", assignedTo(document, id)));

const all = sold.babak + sold.reza + sold.omid;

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
      scene: theatre(market(round)),
      controls: [exercised],
      goal: { exercised: odd },
      watch,
    }),
    experiment({ id: "time", scene: theatre(proRata), controls: [method], goal: { method: "time" }, watch }),
    experiment({
      id: "tracking",
      scene: theatre(proRata),
      controls: [method],
      goal: { method: "tracking" },
      watch,
    }),
    experiment({
      id: "random",
      scene: theatre(proRata),
      controls: [method, draw],
      goal: { method: "random" },
      watch,
    }),
    practice("who-is-assigned"),
  ],
};
