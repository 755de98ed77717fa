import { useMemo } from "react";
import type { ClearingStep } from "../../../engine/clearing/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { type Player, usePlayer } from "../../../ui/player/use-player.ts";
import { type Names, useNames } from "../names.ts";
import type { Show, ShowOptions } from "../show.ts";
import { type Description, describeStep } from "./describe.ts";

const READING_MS_PER_CHARACTER = 32;
const SHORTEST_REST_MS = 1200;

/** A show being played. */
export interface Performance {
  show: Show;
  player: Player;
  names: Names;
  step: ClearingStep;
  /** Any of the show's steps in words. */
  describe(step: ClearingStep): Description;
}

function moveOf({ kind, transfers }: ClearingStep): number {
  if (kind === "allocation") return 5200;
  if (kind === "price" || kind === "end") return 1500;
  return transfers.some(({ from, reason: why }) => from === null && why !== "lapse") ? 3000 : 2200;
}

export function usePerformance(show: Show, options: ShowOptions, gate?: number): Performance {
  const names = useNames(show.expiry);
  const format = useFormat();
  const text = useText("expiry-steps");
  const stepAt = (index: number): ClearingStep =>
    show.steps[Math.min(index, show.steps.length - 1)] as ClearingStep;
  const describe = useMemo(() => {
    const told = new Map<ClearingStep, Description>();
    return (step: ClearingStep): Description => {
      const description = told.get(step) ?? describeStep(step, { expiry: show.expiry, names, format, text });
      told.set(step, description);
      return description;
    };
  }, [show, names, format, text]);
  const player = usePlayer({
    count: show.steps.length,
    start: options.step,
    gate,
    onStep: options.onStep,
    pace(index) {
      const move = moveOf(stepAt(index));
      const reading = describe(stepAt(index)).text.length * READING_MS_PER_CHARACTER;
      return { move, rest: Math.max(SHORTEST_REST_MS, reading - move / 2) };
    },
  });
  return { show, player, names, step: stepAt(player.index), describe };
}
