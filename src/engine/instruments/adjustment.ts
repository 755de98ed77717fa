import {
  type Amount,
  amount,
  type Calculation,
  dec,
  difference,
  given,
  InputError,
  type Label,
  nearest,
  type Provenance,
  product,
  quotient,
} from "../core/index.ts";

export interface AdjustableTerms {
  strike: Amount;
  size: number;
}

export type CorporateAction =
  /** `close` is the share's last close before the increase, and `theoretical` its price after it. */
  { kind: "capital-increase"; close: Amount; theoretical: Amount } | { kind: "dividend"; amount: Amount };

export interface Adjustment {
  before: AdjustableTerms;
  after: AdjustableTerms;
  strike: Calculation;
  size: Calculation;
  /** Strike × size, which a capital increase keeps but for rounding. */
  value: { before: Calculation; after: Calculation; moved: Calculation };
}

function adjustedStrike(label: Label, old: Calculation, action: CorporateAction): Calculation {
  if (action.kind === "dividend") {
    if (dec(action.amount).gte(old.value)) {
      throw new InputError("dividend-at-strike", "amount", { dividend: action.amount, strike: old.value });
    }
    return difference(label, old, given("adjustment.dividend", action.amount));
  }
  if (dec(action.theoretical).isZero()) throw new InputError("theoretical-zero", "theoretical");
  const scaled = product({ key: "adjustment.scaledStrike", unit: "number" }, [
    old,
    given("adjustment.theoretical", action.theoretical),
  ]);
  const exact = quotient("adjustment.exactStrike", scaled, given("adjustment.close", action.close));
  const strike = nearest(label, exact);
  if (strike.value === "0") throw new InputError("adjusted-to-nothing", "theoretical");
  return strike;
}

/** A contract's terms after a corporate action. An error's path is a field of the action. `rule` marks the working. */
export function adjustmentOf(
  before: AdjustableTerms,
  action: CorporateAction,
  rule?: Provenance,
): Adjustment {
  const strikeLabel = { key: "adjustment.newStrike", provenance: rule };
  const sizeLabel = { key: "adjustment.newSize", unit: "shares", provenance: rule } as const;
  const oldStrike = given("adjustment.oldStrike", before.strike);
  const oldSize = given({ key: "adjustment.oldSize", unit: "shares" }, before.size);
  const oldValue = product("adjustment.oldValue", [oldStrike, oldSize]);

  const strike = adjustedStrike(strikeLabel, oldStrike, action);
  const newStrike = given(strikeLabel.key, strike.value);
  const size =
    action.kind === "dividend"
      ? given(sizeLabel, before.size)
      : nearest(sizeLabel, quotient({ key: "adjustment.exactSize", unit: "shares" }, oldValue, newStrike));
  if (size.value === "0") throw new InputError("adjusted-to-nothing", "theoretical");
  if (!Number.isSafeInteger(Number(size.value))) throw new InputError("adjusted-too-large", "theoretical");

  const newValue = product("adjustment.newValue", [newStrike, given(sizeLabel, size.value)]);
  return {
    before: { strike: before.strike, size: before.size },
    after: { strike: strike.value, size: Number(size.value) },
    strike,
    size,
    value: { before: oldValue, after: newValue, moved: difference("adjustment.moved", newValue, oldValue) },
  };
}

/** A holding after an increase of this ratio (2 is 200%). Nobody is given part of a share. */
export function grownShares(shares: number, increase: Amount): number {
  return dec(increase).plus(1).times(shares).trunc().toNumber();
}

/** The share's price after an increase out of the company's own reserves, to the nearest rial. */
export function theoreticalPrice(close: Amount, increase: Amount): Amount {
  return amount(dec(close).div(dec(increase).plus(1)).round());
}

/** How many whole calls of this size some shares cover. */
export function callsCovered(shares: number, { size }: { size: number }): number {
  return Math.floor(shares / size);
}
