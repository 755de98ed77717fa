import { InputError } from "../../engine/errors.ts";
import type { Expiry } from "../../engine/expiry/expiry.ts";
import { parseJson } from "./document.ts";
import { readExpiry } from "./expiry.ts";

const MAX_FILE_MEGABYTES = 64;

/** Notepad saves "Unicode" as UTF-16, with a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** A scenario saved as JSON. Text that does not decode is refused, rather than read with its names garbled. */
export async function readExpiryFile(file: Blob): Promise<Expiry> {
  if (file.size > MAX_FILE_MEGABYTES * 2 ** 20)
    throw new InputError("scenario-too-large", "", { limit: MAX_FILE_MEGABYTES });
  let text: string;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new InputError("not-unicode");
  }
  return readExpiry(parseJson(text));
}
