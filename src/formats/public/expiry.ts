import { type ExpiryResult, settle } from "../../engine/expiry/settle.ts";
import { type ExpiryInput, readExpiryToSettle } from "../documents/expiry.ts";

export type { ExpiryInput, ExpiryResult };

/** Takes an expiry document through exercise, allocation and settlement. Bad input throws an `InputError`. */
export function settleExpiry(expiry: ExpiryInput): ExpiryResult {
  return settle(readExpiryToSettle(expiry));
}
