import { type ClearingStep, MARGIN_KINDS } from "../../../engine/clearing/index.ts";
import { CONVENTION, total } from "../../../engine/core/index.ts";
import type { MarginMove } from "../stage/use-parties.ts";
import type { DescriptionContext, RuleNote } from "./describe.ts";

/** What a step does to blocked margin: a sentence for each kind that it releases, and the rule. */
export function describeMargin(
  step: ClearingStep,
  moves: readonly MarginMove[],
  { names, format, text }: Omit<DescriptionContext, "expiry">,
): { sentences: string[]; notes: RuleNote[] } {
  const sentences: string[] = [];
  const notes: RuleNote[] = [];
  for (const kind of MARGIN_KINDS) {
    const own = moves.filter((move) => move.kind === kind);
    // The step's own text tells of a futures deposit.
    if (own.length === 0 || step.kind === "cover") continue;
    notes.push({ text: text(`margin.${kind}.rule`), provenance: CONVENTION });
    const released = own.filter(({ amount }) => amount.lt(0));
    if (released.length === 0) continue;
    const parties = names.some(released, ({ account }) => format.name(names.party(account)));
    const amount = total(released.map((move) => move.amount))
      .neg()
      .toDecimalPlaces(0);
    sentences.push(text(`margin.${kind}.released`, { parties, amount }));
  }
  return { sentences, notes };
}
