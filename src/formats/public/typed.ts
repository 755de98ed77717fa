import { parseAmount as amountOf } from "../typed/amount.ts";
import { parseContract as contractOf } from "../typed/contract.ts";
import { parseDate as dateOf } from "../typed/date.ts";
import type { Plain } from "./plain.ts";

export type ParsedContract = Plain<ReturnType<typeof contractOf>>;

// These check their own input, whatever its type, so they need no wrapper.
export const parseAmount: (text: string) => string = amountOf;
export const parseContract: (text: string) => ParsedContract = contractOf;
export const parseDate: (text: string) => string = dateOf;
