import {
  brokerCap,
  capUsageAt,
  clientCap,
  judgeLimits,
  type LimitsTrial,
  releaseLevel,
} from "../../../engine/account/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import { choice, range } from "../kit/controls.ts";
import { SAFFRON, ZOB } from "../kit/positions.ts";
import { reading } from "../kit/readings.ts";
import { type ChoiceControl, experiment, type Lesson, practice, question } from "../lesson.ts";
import type { LimitsScene } from "../scene.ts";

const rules = rulesOf(ZOB);
const cap = clientCap(rules, "person") ?? 0;
const order = rules.contract.orderSize.value.max;
const calls = cap * 0.75;
const [over, eased] = [1.05, 0.9];
const quiet = { level: 0.5, blocked: false };

function playground(whose: LimitsScene["cap"], change: Partial<LimitsTrial> = {}): LimitsScene {
  const held = { "long-call": calls, "short-put": 0, "short-call": order, "long-put": 0 };
  const trial = { client: "person", held, count: order, market: quiet, broker: quiet, ...change } as const;
  return { view: "limits", rulebook: rules.id, cap: whose, trial };
}

const shortPuts = range<LimitsScene>("short-puts", "number", [0, cap / 2, cap / 20], {
  get: ({ trial }) => trial.held["short-put"],
  set: (scene, count) => ({
    ...scene,
    trial: { ...scene.trial, held: { ...scene.trial.held, "short-put": count } },
  }),
});

/** The playground's own slider, taken far enough to start a block or to lift it. */
function block(whose: "market" | "broker"): ChoiceControl<LimitsScene> {
  const control = choice("block", ["on", "off"], {
    get: ({ trial }: LimitsScene) => (trial[whose].blocked ? "on" : "off"),
    set: (scene, state) => {
      const gauge = capUsageAt(rules, scene.trial[whose], state === "on" ? over : quiet.level);
      return { ...scene, trial: { ...scene.trial, [whose]: gauge } };
    },
  });
  return { ...control, inView: true };
}

export const lesson: Lesson = {
  figures: {
    cap,
    calls,
    room: cap - calls,
    companyCap: clientCap(rules, "company") ?? 0,
    saffronCap: clientCap(rulesOf(SAFFRON), "person") ?? 0,
    order,
    over,
    eased,
    release: releaseLevel(rules, 1),
    brokerShare: brokerCap(rules, 1) ?? 0,
  },
  steps: [
    experiment({
      id: "direction",
      scene: playground(undefined),
      controls: [shortPuts],
      goal: { "short-puts": cap - calls },
      watch: ({ trial }) => [
        reading("calls-bought", "number", trial.held["long-call"]),
        reading("counted", "number", judgeLimits(rules, trial).counted.up),
        reading("cap", "number", cap),
      ],
    }),
    experiment({
      id: "market",
      scene: playground("market", { market: capUsageAt(rules, quiet, over) }),
      controls: [block("market")],
      goal: { block: "off" },
    }),
    experiment({
      id: "broker",
      scene: playground("broker"),
      controls: [block("broker")],
      goal: { block: "on" },
    }),
    question("past"),
    practice("position-limit"),
  ],
};
