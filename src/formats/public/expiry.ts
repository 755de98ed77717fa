import {
  type ClearingReason,
  type ClearingStep,
  type ClearingTransfer,
  type ExpiryEvent,
  type SettledExpiry,
  settle,
} from "../../engine/clearing/index.ts";
import type { Calculation, Confidence, Provenance, RuleSource } from "../../engine/core/index.ts";
import type { Asset } from "../../engine/ledger/index.ts";
import { type ExpiryInput, readExpiryToSettle } from "../documents/expiry.ts";
import type { Plain } from "./plain.ts";

export type { ExpiryInput };

// The engine's steps under their released field names: `basis.mark`, `what` and `why`.

interface Basis {
  mark: Confidence;
  source: RuleSource;
}

interface Term extends Omit<Calculation, "provenance" | "terms"> {
  basis?: Basis;
  terms?: Term[];
}

interface Movement extends Pick<ClearingTransfer, "from" | "to" | "amount" | "series" | "units"> {
  what: Asset;
  why: ClearingReason;
}

type ExpiryStep = ExpiryEvent &
  Pick<ClearingStep, "day" | "series"> & { basis: Basis; transfers: Movement[]; explanation: Term[] };

export interface ExpiryResult extends Plain<Omit<SettledExpiry, "steps">> {
  steps: Plain<ExpiryStep>[];
}

const toBasis = ({ confidence, source }: Provenance): Basis => ({ mark: confidence, source });

function toTerm({ provenance, terms, ...term }: Calculation): Term {
  return {
    ...term,
    ...(provenance && { basis: toBasis(provenance) }),
    ...(terms && { terms: terms.map(toTerm) }),
  };
}

function toMovement({ from, to, asset, amount, reason, series, units }: ClearingTransfer): Movement {
  return { from, to, what: asset, amount, why: reason, series, units };
}

function toStep({ provenance, transfers, explanation, ...event }: ClearingStep): ExpiryStep {
  return {
    ...event,
    basis: toBasis(provenance),
    transfers: transfers.map(toMovement),
    explanation: explanation.map(toTerm),
  };
}

/** Takes an expiry document through exercise, allocation and settlement. Bad input throws an `InputError`. */
export function settleExpiry(expiry: ExpiryInput): ExpiryResult {
  const settled = settle(readExpiryToSettle(expiry));
  return { ...settled, steps: settled.steps.map(toStep) };
}
