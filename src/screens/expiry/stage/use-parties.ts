import { useMemo } from "react";
import {
  blockedAt,
  MARGIN_KINDS,
  type MarginHistory,
  type MarginKind,
  marginHistories,
} from "../../../engine/clearing/index.ts";
import type { Decimal } from "../../../engine/core/index.ts";
import type { SettledRun } from "../settled-run.ts";
import { assignSlots, type PartySlots } from "./party-slots.ts";

/** Margin that a step blocks for an account; negative when it releases. */
export interface MarginMove {
  account: string;
  kind: MarginKind;
  amount: Decimal;
}

export interface Parties extends PartySlots {
  /** By account, for the parties that have a card of their own. */
  margins: ReadonlyMap<string, MarginHistory>;
  marginMoves: MarginMove[];
}

/** The run's cards and their blocked margins, with what the step at `index` does to those. */
export function useParties(settled: SettledRun, index: number, followed?: string): Parties {
  const parties = useMemo(() => {
    const seating = assignSlots(settled, followed);
    const alone = seating.slots.flatMap(({ accounts }) => (accounts.length === 1 ? accounts : []));
    return { ...seating, margins: marginHistories(settled.steps, alone, settled.marginInputs) };
  }, [settled, followed]);
  return useMemo(() => {
    const marginMoves = [...parties.margins]
      .flatMap(([account, history]) =>
        MARGIN_KINDS.map((kind) => ({ account, kind, amount: blockedAt(history, kind, index) })),
      )
      .filter(({ amount }) => !amount.isZero());
    return { ...parties, marginMoves };
  }, [parties, index]);
}
