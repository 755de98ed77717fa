import { createContext, useContext, useMemo } from "react";
import {
  type AccountAction,
  type AccountRun,
  type AccountStep,
  type MarketDay,
  type Simulation,
  withActions,
} from "../../engine/account/index.ts";
import type { Rulebook } from "../../engine/rules/index.ts";
import type { ChangeOptions } from "../../platform/persistence/use-undo.ts";
import { type Player, type StepTiming, usePlayer } from "../../ui/player/use-player.ts";
import { cachedSimulation, checkedRun, simulationKey } from "./simulation-cache.ts";

/** A `milestone` replaces the run or discards part of it, and so must be undoable. */
export type OnChange = (run: AccountRun, options?: ChangeOptions) => void;

type Undated<T> = T extends unknown ? Omit<T, "date"> : never;

/** A run as it stands on the day on show. */
export interface RunOnShow {
  run: AccountRun;
  rules: Rulebook;
  simulation: Simulation;
  player: Player;
  day: number;
  today: MarketDay;
  /** Up to the end of the day on show. */
  steps: AccountStep[];
  now: AccountStep;
  /** Whether the day on show is the last, and nothing is left to settle. */
  over: boolean;
  /** The run can be played and questioned, but not changed. */
  readOnly: boolean;
  /** These two throw an `InputError` for what the engine refuses, and the run then stays as it was. */
  change: OnChange;
  act(...actions: Undated<AccountAction>[]): void;
}

export const RunContext = createContext<RunOnShow | null>(null);

export function useRun(): RunOnShow {
  const shown = useContext(RunContext);
  if (!shown) throw new Error("A part of the account is outside its AccountView");
  return shown;
}

function useSimulation(run: AccountRun): Simulation {
  const key = useMemo(() => simulationKey(run), [run]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key stands for all of the run that matters
  return useMemo(() => cachedSimulation(run), [key]);
}

/** A day with a market event is shown longer. In a long run the other days play faster. */
function timingOf({ days }: Simulation, day: number): StepTiming {
  const scale = Math.min(Math.max(30 / days.length, 0.1), 1);
  return days[day]?.events.length ? { move: 450, rest: 4000 } : { move: 450 * scale, rest: 650 * scale };
}

/** The run's `day` follows the player. A change to it from outside moves the player. */
export function useRunOnShow(run: AccountRun, onChange?: OnChange): RunOnShow {
  const simulation = useSimulation(run);
  const reach = (simulation.steps[simulation.steps.length - 1] as AccountStep).day;
  const gate = simulation.waiting === "call" ? reach : undefined;
  const start = Math.min(run.day, reach);
  const player = usePlayer({
    count: simulation.days.length,
    start,
    gate,
    pace: (day) => timingOf(simulation, day),
    onStep(day) {
      if (day !== start) onChange?.({ ...run, day });
    },
  });
  const day = player.index;
  const today = simulation.days[day] as MarketDay;
  const steps = useMemo(() => simulation.steps.filter((step) => step.day <= day), [simulation, day]);

  // Playback stops at a margin call, so that it does not resume as soon as the call is answered.
  if (day === gate && player.playing) player.goTo(day);

  const change: OnChange = (next, options) => onChange?.(checkedRun(next), options);
  return {
    run,
    rules: run.market.rules,
    simulation,
    player,
    day,
    today,
    steps,
    now: steps[steps.length - 1] as AccountStep,
    over: day === simulation.days.length - 1 && !simulation.waiting,
    readOnly: !onChange,
    change,
    act(...actions) {
      const dated = actions.map((action) => ({ ...action, date: today.date }));
      const milestone = run.actions.some(({ date }) => date > today.date);
      change({ ...withActions(run, today.date, dated), day }, { milestone });
    },
  };
}
