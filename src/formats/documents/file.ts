import { type Attempt, attempt, InputError } from "../../engine/core/index.ts";
import { parseJson, readEnvelope } from "./document.ts";

/** The largest file of some kind, and the error that refuses a larger one. */
interface FileLimit {
  megabytes: number;
  code: string;
}

const SMALL: FileLimit = { megabytes: 2, code: "document-file-too-large" };

/** Notepad saves "Unicode" as UTF-16. Without its mark, the zero half of JSON's first character shows it. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** A whole document in some code page is refused, rather than read with its names garbled. */
function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const { error } = attempt(() => readEnvelope(parseJson(new TextDecoder(encoding).decode(bytes))));
    throw new InputError(error ? "damaged" : "not-unicode");
  }
}

/** The JSON in a file, in UTF-8 or UTF-16, with or without a byte-order mark. */
export async function jsonInFile(file: Blob, { megabytes, code }: FileLimit): Promise<unknown> {
  if (file.size > megabytes * 2 ** 20) throw new InputError(code, "", { limit: megabytes });
  // A folder, or a file that has gone since it was chosen.
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) throw new InputError("document-file-unreadable");
  return parseJson(decode(new Uint8Array(bytes)));
}

/** One of the course's small files, as `read` checks it. */
export async function readJsonFile<T>(file: Blob, read: (input: unknown) => T): Promise<Attempt<T>> {
  try {
    return { value: read(await jsonInFile(file, SMALL)) };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}
