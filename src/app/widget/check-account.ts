import { simulateAccount } from "../../engine/account/index.ts";
import { type AccountDocument, readAccount, writeAccount } from "../../formats/documents/account.ts";
import { migratedRun } from "../../formats/documents/stored-account.ts";

/** A host's account document, checked. Only the simulation shows whether its orders stand. */
export function checkAccount(input: unknown): AccountDocument {
  const run = migratedRun(readAccount(input));
  simulateAccount(run);
  return writeAccount(run);
}
