import type { ClearingStep, SeriesStatus } from "../../../engine/clearing/index.ts";
import type { TokenMovement } from "./movements.ts";
import type { PartySlot, PartySlots } from "./party-slots.ts";

const MAX_CARDS_AT_ONCE = 4;

/** Whether the run has too many parties and series to follow at once, so that it is shown a series at a time. */
export function isShownBySeries(slots: readonly PartySlot[]): boolean {
  return slots.length > MAX_CARDS_AT_ONCE && new Set(slots.flatMap(({ series }) => series)).size > 1;
}

/**
 * The cards for one step of a run that is shown a series at a time. A series' step has its buyers and writers,
 * the last step has all who paid or were paid, and any other has those who move something.
 */
export function slotsInFocus(
  { slots, slotOf }: PartySlots,
  step: ClearingStep,
  status: SeriesStatus | undefined,
  movements: readonly TokenMovement[],
): PartySlot[] {
  if (step.kind === "positions") return [];
  const moving = new Set(movements.map(({ slot }) => slot));
  const buyers = new Set(status?.buyers.map(slotOf));
  const writers = new Set(status?.writers.map(slotOf));
  return slots.flatMap((slot) => {
    const [buys, writes] = [buyers.has(slot.key), writers.has(slot.key)];
    const takesPart =
      buys || writes || moving.has(slot.key) || (step.kind === "end" && slot.balances.length > 0);
    if (!takesPart) return [];
    const side = buys === writes ? slot.side : buys ? "long" : "short";
    return { ...slot, side, series: slot.series.filter((id) => id === step.series) };
  });
}
