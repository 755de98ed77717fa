import { type Attempt, attempt, InputError } from "../../engine/errors.ts";
import { decodeText } from "../market/decode.ts";
import { parseJson } from "./document.ts";

const MAX_FILE_BYTES = 2_000_000;

/** A small JSON file, however an editor or a messenger has re-encoded it, as `read` checks it. */
export async function readJsonFile<T>(file: Blob, read: (input: unknown) => T): Promise<Attempt<T>> {
  if (file.size > MAX_FILE_BYTES) return { error: new InputError("document-file-too-large") };
  // A folder, or a file that has gone since it was chosen.
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return { error: new InputError("document-file-unreadable") };
  return attempt(() => read(parseJson(attempt(() => decodeText(new Uint8Array(bytes))).value ?? "")));
}
