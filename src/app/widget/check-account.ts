import { simulateAccount } from "../../engine/account/index.ts";
import { type AccountDocument, readAccount, writeAccount } from "../../formats/documents/account.ts";

/** A host's account document, checked. Only the simulation shows whether its orders stand. */
export function checkAccount(input: unknown): AccountDocument {
  const run = readAccount(input);
  simulateAccount(run);
  return writeAccount(run);
}
