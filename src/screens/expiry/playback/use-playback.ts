import { useMemo } from "react";
import type { ClearingStep } from "../../../engine/clearing/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { type Player, usePlayer } from "../../../ui/player/use-player.ts";
import { type ScenarioNames, useNames } from "../names.ts";
import type { PlaybackOptions, SettledRun } from "../settled-run.ts";
import { type Description, describeStep } from "./describe.ts";

const READING_MS_PER_CHARACTER = 32;
const SHORTEST_REST_MS = 1200;

/** A settled run and its playback state. */
export interface Playback {
  settled: SettledRun;
  player: Player;
  names: ScenarioNames;
  step: ClearingStep;
  /** Describes any step of the run. Results are cached. */
  describe(step: ClearingStep): Description;
}

function animationMs(step: ClearingStep): number {
  const { kind, transfers } = step;
  // Tracking lists the trades first.
  if (kind === "allocation") return step.method === "tracking" ? 9000 : 5200;
  if (kind === "price" || kind === "end") return 1500;
  return transfers.some(({ from, reason }) => from === null && reason !== "lapse") ? 3000 : 2200;
}

export function usePlayback(settled: SettledRun, options: PlaybackOptions, gate?: number): Playback {
  const names = useNames(settled.expiry);
  const format = useFormat();
  const text = useText("expiry-steps");
  const stepAt = (index: number): ClearingStep =>
    settled.steps[Math.min(index, settled.steps.length - 1)] as ClearingStep;
  const describe = useMemo(() => {
    const cache = new Map<ClearingStep, Description>();
    return (step: ClearingStep): Description => {
      const description =
        cache.get(step) ?? describeStep(step, { expiry: settled.expiry, names, format, text });
      cache.set(step, description);
      return description;
    };
  }, [settled, names, format, text]);
  const player = usePlayer({
    count: settled.steps.length,
    start: options.step,
    gate,
    onStep: options.onStep,
    pace(index) {
      const move = animationMs(stepAt(index));
      const reading = describe(stepAt(index)).text.length * READING_MS_PER_CHARACTER;
      return { move, rest: Math.max(SHORTEST_REST_MS, reading - move / 2) };
    },
  });
  return { settled, player, names, step: stepAt(player.index), describe };
}
