import { createContext, useContext, useMemo } from "react";
import {
  type AccountAction,
  type AccountRun,
  type AccountStep,
  type MarketDay,
  type Simulation,
  withActions,
} from "../../engine/account/index.ts";
import { type Rulebook, rulesOf } from "../../engine/rules/index.ts";
import { keyOf, lifeOf, readLife } from "../../formats/documents/account.ts";
import { type Player, type StepTiming, usePlayer } from "../../ui/player/use-player.ts";

/** A `milestone` gives up part of a run, and is a step that the back button returns from. */
export type OnChange = (run: AccountRun, options?: { milestone?: boolean }) => void;

type Undated<T> = T extends unknown ? Omit<T, "date"> : never;

/** A run as it stands on the day on show. */
export interface RunOnShow {
  run: AccountRun;
  rules: Rulebook;
  life: Simulation;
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

function useLife(run: AccountRun): Simulation {
  const key = useMemo(() => keyOf(run), [run]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key stands for all of the run that matters
  return useMemo(() => lifeOf(run), [key]);
}

/** A day with news stays longer, and a long run hurries through its quiet ones. */
function paceOf({ days }: Simulation, day: number): StepTiming {
  const hurry = Math.min(Math.max(30 / days.length, 0.1), 1);
  return days[day]?.events.length ? { move: 450, rest: 4000 } : { move: 450 * hurry, rest: 650 * hurry };
}

/** The player leads, and the document's bookmark follows it, unless that is moved from outside. */
export function useRunOnShow(run: AccountRun, onChange?: OnChange): RunOnShow {
  const life = useLife(run);
  const reach = (life.steps[life.steps.length - 1] as AccountStep).day;
  const gate = life.waiting === "call" ? reach : undefined;
  const start = Math.min(run.day, reach);
  const player = usePlayer({
    count: life.days.length,
    start,
    gate,
    pace: (day) => paceOf(life, day),
    onStep(day) {
      if (day !== start) onChange?.({ ...run, day });
    },
  });
  const day = player.index;
  const today = life.days[day] as MarketDay;
  const steps = useMemo(() => life.steps.filter((step) => step.day <= day), [life, day]);

  // Once a call is answered the learner reads what it did, so play must not go on by itself.
  if (day === gate && player.playing) player.goTo(day);

  const change: OnChange = (next, options) => onChange?.(readLife(next).run, options);
  return {
    run,
    rules: rulesOf(run),
    life,
    player,
    day,
    today,
    steps,
    now: steps[steps.length - 1] as AccountStep,
    over: day === life.days.length - 1 && !life.waiting,
    readOnly: !onChange,
    change,
    act(...actions) {
      const dated = actions.map((action) => ({ ...action, date: today.date }));
      const milestone = run.actions.some(({ date }) => date > today.date);
      change({ ...withActions(run, today.date, dated), day }, { milestone });
    },
  };
}
