import * as v from "valibot";
import { attempt, InputError } from "../../engine/errors.ts";
import type { Strategy } from "../../engine/strategy/strategy.ts";
import { check } from "./check.ts";
import { type DocumentFormat, parseJson, readDocument, readEnvelope } from "./document.ts";
import { textField } from "./fields.ts";
import { readStrategy } from "./strategy.ts";

const MAX_SAVES = 1000;
const MAX_FILE_BYTES = 20_000_000;

export interface Save {
  name: string;
  strategy: Strategy;
}

/** Named strategies, as they are stored and as they travel in a file. */
export interface Saves {
  kind: "saves";
  version: 1;
  saves: Save[];
}

export const saveNameField = v.pipe(textField, v.trim(), v.nonEmpty("name-missing"));

const schema = v.object({
  saves: v.pipe(
    v.array(v.object({ name: saveNameField, strategy: v.unknown() })),
    v.maxLength(MAX_SAVES, "too-many-saves"),
  ),
});

export function savesDocument(saves: readonly Save[]): Saves {
  return { kind: "saves", version: 1, saves: saves.map(({ name, strategy }) => ({ name, strategy })) };
}

export const savesFormat: DocumentFormat<Saves> = {
  kind: "saves",
  version: 1,
  check: (input) =>
    savesDocument(
      check(schema, input).saves.map(({ name, strategy }, index) => {
        const { value, error } = attempt(() => readStrategy(strategy));
        if (!error) return { name, strategy: value };
        throw new InputError(
          error.code,
          [`saves[${index}].strategy`, error.path].filter(Boolean).join("."),
          error.details,
        );
      }),
    ),
};

function decode(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe
      ? "utf-16le"
      : bytes[0] === 0xfe && bytes[1] === 0xff
        ? "utf-16be"
        : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError("damaged");
  }
}

/** A file of saves, or one bare strategy, which is then named after the file. */
export async function readSavesFile(file: Blob & { name: string }): Promise<Save[]> {
  if (file.size > MAX_FILE_BYTES) throw new InputError("saves-too-large");
  const input = parseJson(decode(new Uint8Array(await file.arrayBuffer())));
  if (readEnvelope(input).kind !== "strategy") return readDocument(savesFormat, input).saves;
  return [{ name: file.name.replace(/(.)\.json$/i, "$1").slice(0, 100), strategy: readStrategy(input) }];
}
