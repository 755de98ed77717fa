import { readAssignment, readResult } from "../../course/assignments/format.ts";
import { readProgress } from "../../course/progress/format.ts";
import { accountFormat } from "../../formats/documents/account.ts";
import { readDocument } from "../../formats/documents/document.ts";
import { readExpiry } from "../../formats/documents/expiry.ts";
import { positionExpiryFormat } from "../../formats/documents/position-expiry.ts";
import { savesFormat } from "../../formats/documents/saves.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";

export const READERS = {
  strategy: readStrategy,
  expiry: readExpiry,
  "position-expiry": (input) => readDocument(positionExpiryFormat, input),
  account: (input) => readDocument(accountFormat, input),
  saves: (input) => readDocument(savesFormat, input),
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
