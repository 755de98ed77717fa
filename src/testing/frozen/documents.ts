import { readAssignment, readResult } from "../../course/assignments/format.ts";
import { readProgress } from "../../course/progress/format.ts";
import { readAccount, writeAccount } from "../../formats/documents/account.ts";
import { readExpiry, writeExpiry } from "../../formats/documents/expiry.ts";
import { readPositionExpiry, writePositionExpiry } from "../../formats/documents/position-expiry.ts";
import { readSaves, savesDocument } from "../../formats/documents/saves.ts";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";

/** Each kind read into the model and written out again. */
export const READERS = {
  strategy: (input) => writeStrategy(readStrategy(input)),
  expiry: (input) => writeExpiry(readExpiry(input)),
  "position-expiry": (input) => writePositionExpiry(readPositionExpiry(input)),
  account: (input) => writeAccount(readAccount(input)),
  saves: (input) => savesDocument(readSaves(input)),
  progress: readProgress,
  assignment: readAssignment,
  result: readResult,
};

/** Files as a release wrote them, by name. They are never edited: a new version adds its own. */
export const FILES = Object.fromEntries(
  Object.entries(import.meta.glob("./files/*.json", { eager: true, import: "default" })).map(
    ([path, document]) => [path.replace(/^.*\/|\.json$/g, ""), document],
  ),
);

/** The first version of a kind that has no sample, which only a newer release can have written. */
export const newerVersion = (kind: string): number =>
  1 + Math.max(...Object.values(FILES).map((file) => (file.kind === kind ? file.version : 0)));
