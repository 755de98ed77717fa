import { dec, type Side, sideOf } from "../core/index.ts";
import { UNDERLYING } from "../instruments/index.ts";
import { heldIn, isOption, type Quantity } from "../portfolio/index.ts";
import type { OffsetName, Rulebook } from "../rules/index.ts";
import { contractMargin } from "./contract-margin.ts";
import { coveredCall } from "./offsets/covered-call.ts";
import type { MarginGroup, Offset, OffsetPool, Ungrouped } from "./offsets/offset.ts";
import { verticalSpread } from "./offsets/spread.ts";
import { shortStraddle } from "./offsets/straddle.ts";

const OFFSETS: Record<OffsetName, Offset> = {
  "covered-call": coveredCall,
  spread: verticalSpread,
  straddle: shortStraddle,
};

/** What no offset has taken is margined contract by contract. */
const UNCOVERED: Omit<Offset, "match"> = {
  label: "margin.uncovered",
  explain: ({ written: [short] }, { rules, price }, closed) => contractMargin(rules, closed(short), price),
  curve: ({ written: [short] }, curveOf) => curveOf(short),
};

/** Groups written contracts by the rulebook's offsets, in its order and lowest strikes first. Prices play no part. */
export function marginGroups(rules: Rulebook, positions: readonly Quantity[]): MarginGroup[] {
  const options = positions
    .filter(isOption)
    .map(({ instrument, count }) => ({ contract: instrument, side: sideOf(count), left: Math.abs(count) }))
    .sort((a, b) => dec(a.contract.strike).comparedTo(b.contract.strike));
  const open = (side: Side): Ungrouped[] =>
    options.filter((option) => option.left > 0 && option.side === side);
  const pool: OffsetPool = {
    open: (side, type) => open(side).filter(({ contract }) => contract.type === type),
    shares: Math.max(heldIn(positions, UNDERLYING), 0),
  };
  const groups = rules.margin.offsets.flatMap((provenance): MarginGroup[] => {
    const offset = OFFSETS[provenance.value];
    return offset.match(pool).map((match) => ({ ...match, kind: provenance.value, offset, provenance }));
  });
  for (const { contract, left } of open("short"))
    groups.push({ kind: "uncovered", offset: UNCOVERED, count: left, written: [contract], bought: [] });
  return groups;
}
