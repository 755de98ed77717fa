import {
  brokerCap,
  capUsageAt,
  clientCap,
  judgeLimits,
  type LimitsTrial,
  releaseLevel,
} from "../../../engine/account/index.ts";
import type { LimitsViewState } from "../experiment-state.ts";
import { choice, range } from "../kit/controls.ts";
import { SAFFRON, ZOB } from "../kit/positions.ts";
import { reading } from "../kit/readings.ts";
import { type ChoiceControl, experiment, type Lesson, practice, question } from "../lesson.ts";

const { rules } = ZOB;
const cap = clientCap(rules, "person") ?? 0;
const order = rules.contract.orderSize.value.max;
const calls = cap * 0.75;
const [over, eased] = [1.05, 0.9];
const lowUsage = { level: 0.5, blocked: false };

function limitsView(scope: LimitsViewState["cap"], change: Partial<LimitsTrial> = {}): LimitsViewState {
  const held = { "long-call": calls, "short-put": 0, "short-call": order, "long-put": 0 };
  const trial = {
    client: "person",
    held,
    count: order,
    market: lowUsage,
    broker: lowUsage,
    ...change,
  } as const;
  return { view: "limits", rulebook: rules.id, cap: scope, trial };
}

const shortPuts = range<LimitsViewState>("short-puts", "number", [0, cap / 2, cap / 20], {
  get: ({ trial }) => trial.held["short-put"],
  set: (state, count) => ({
    ...state,
    trial: { ...state.trial, held: { ...state.trial.held, "short-put": count } },
  }),
});

/** Moves the view's usage slider far enough to start or lift a block. */
function block(scope: "market" | "broker"): ChoiceControl<LimitsViewState> {
  const control = choice("block", ["on", "off"], {
    get: ({ trial }: LimitsViewState) => (trial[scope].blocked ? "on" : "off"),
    set: (state, value) => {
      const usage = capUsageAt(rules, state.trial[scope], value === "on" ? over : lowUsage.level);
      return { ...state, trial: { ...state.trial, [scope]: usage } };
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
    saffronCap: clientCap(SAFFRON.rules, "person") ?? 0,
    order,
    over,
    eased,
    release: releaseLevel(rules, 1),
    brokerShare: brokerCap(rules, 1) ?? 0,
  },
  steps: [
    experiment({
      id: "direction",
      state: limitsView(undefined),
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
      state: limitsView("market", { market: capUsageAt(rules, lowUsage, over) }),
      controls: [block("market")],
      goal: { block: "off" },
    }),
    experiment({
      id: "broker",
      state: limitsView("broker"),
      controls: [block("broker")],
      goal: { block: "on" },
    }),
    question("past"),
    practice("position-limit"),
  ],
};
