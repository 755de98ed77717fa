import * as v from "valibot";
import { within } from "../../engine/core/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { check } from "./check.ts";
import { type DocumentFormat, readDocument, readEnvelope } from "./document.ts";
import { textField } from "./fields.ts";
import { jsonInFile } from "./file.ts";
import { fromStrategyDocument, readStrategy, type StrategyDocument, writeStrategy } from "./strategy.ts";

const MAX_SAVES = 1000;

export interface Save {
  name: string;
  strategy: Strategy;
}

/** Named strategies, as they are stored and as they travel in a file. */
export interface SavesDocument {
  kind: "saves";
  version: 1;
  saves: { name: string; strategy: StrategyDocument }[];
}

export const saveNameField = v.pipe(textField, v.trim(), v.nonEmpty("name-missing"));

const schema = v.object({
  saves: v.pipe(
    v.array(v.object({ name: saveNameField, strategy: v.unknown() })),
    v.maxLength(MAX_SAVES, "too-many-saves"),
  ),
});

export function savesDocument(saves: readonly Save[]): SavesDocument {
  return {
    kind: "saves",
    version: 1,
    saves: saves.map(({ name, strategy }) => ({ name, strategy: writeStrategy(strategy) })),
  };
}

export const savesFormat: DocumentFormat<SavesDocument> = {
  kind: "saves",
  version: 1,
  check: (input) =>
    savesDocument(
      check(schema, input).saves.map(({ name, strategy }, index) => ({
        name,
        strategy: within(`saves[${index}].strategy`, () => readStrategy(strategy)),
      })),
    ),
};

export function readSaves(input: unknown): Save[] {
  return readDocument(savesFormat, input).saves.map(({ name, strategy }) => ({
    name,
    strategy: fromStrategyDocument(strategy),
  }));
}

/** A file of saves, or one bare strategy, which is then named after the file. */
export async function readSavesFile(file: Blob & { name: string }): Promise<Save[]> {
  const input = await jsonInFile(file, { megabytes: 20, code: "saves-too-large" });
  if (readEnvelope(input).kind !== "strategy") return readSaves(input);
  return [{ name: file.name.replace(/(.)\.json$/i, "$1").slice(0, 100), strategy: readStrategy(input) }];
}
