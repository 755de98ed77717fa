import * as v from "valibot";
import { adjustmentOf } from "../../engine/instruments/index.ts";
import { theoreticalField } from "../documents/account.ts";
import { check } from "../documents/check.ts";
import * as field from "../documents/fields.ts";

export interface ContractTerms {
  strike: string;
  size: number;
}

const contractSchema = v.object({ strike: field.priceField, size: field.countField });

const actionSchema = v.variant("kind", [
  v.object({ kind: v.literal("capital-increase"), close: field.priceField, theoretical: theoreticalField }),
  v.object({ kind: v.literal("dividend"), amount: field.amountField }),
]);

type FigureInput = string | number;

export type CorporateActionInput =
  | { kind: "capital-increase"; close: FigureInput; theoretical: FigureInput }
  | { kind: "dividend"; amount: FigureInput };

/** A TSE contract's strike and size after a corporate action. Bad input throws an `InputError`. */
export function adjustContract(
  contract: { strike: FigureInput; size: number },
  action: CorporateActionInput,
): ContractTerms {
  return adjustmentOf(check(contractSchema, contract), check(actionSchema, action)).after;
}
