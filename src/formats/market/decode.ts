import { InputError } from "../../engine/core/index.ts";

const SAMPLE = 4096;
const PERSIAN = /[\u0621-\u06CC]/g;
/** Windows-1256 has no Persian ی, and some programs write a question mark in its place. */
const LOST_YEH = /(?<=[\u0621-\u06CC])\?|\?(?=[\u0621-\u06CC])/g;

function occurrences(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Detects UTF-16 by its BOM, or by the high bytes of Latin and Persian letters, which are 0 and 6. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE);
  const mostlyHigh = (parity: number): boolean =>
    sample.filter((byte, index) => index % 2 === parity && (byte === 0 || byte === 6)).length >
    sample.length * 0.4;
  if (mostlyHigh(1)) return "utf-16le";
  return mostlyHigh(0) ? "utf-16be" : undefined;
}

function decode8Bit(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes("\uFFFD")) return text;
  // Mostly valid Persian means UTF-8 with a few damaged bytes, not Windows-1256.
  if (occurrences(text, PERSIAN) > occurrences(text, /\uFFFD/g)) return text;
  return new TextDecoder("windows-1256").decode(bytes).replace(LOST_YEH, "ی");
}

/** Decodes UTF-8 or UTF-16, with or without a BOM, or Windows-1256. */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Encoding(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decode8Bit(bytes);
  const sample = text.slice(0, SAMPLE);
  if (occurrences(sample, /[^\P{Cc}\s]/gu) > 2 + sample.length / 100) throw new InputError("market-not-text");
  if (occurrences(sample, /\?{3,}/g) > 1 && occurrences(sample, PERSIAN) === 0) {
    throw new InputError("market-persian-lost");
  }
  return text;
}
