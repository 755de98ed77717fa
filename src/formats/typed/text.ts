import { InputError } from "../../engine/core/index.ts";

const MAX_TYPED_LENGTH = 300;

/** Presentation forms, which PDFs paste, and full-width Latin. Whole-text NFKC would read ² as a digit. */
const PRESENTATION_FORMS = /[\uFB50-\uFDFF\uFE70-\uFEFC\uFF01-\uFF5E]+/g;
/** Direction marks, joiners other than the half-space, soft hyphens and short vowels. */
const INVISIBLE = /[\u00AD\u061C\u200B\u200E\u200F\u202A-\u202E\u2060-\u2069\uFEFF]|\u200D|[\u064B-\u0652]/g;
const DIGIT = /[\u0660-\u0669\u06F0-\u06F9]/g;
const TATWEEL = /([آ-غف-ی])ـ+(?=[آ-غف-ی])/g;
/** A tatweel outside a word is how a dash is typed on a Persian keyboard. */
const DASH = /[\u2010-\u2015\u2212]|ـ+/g;
const GAP = /\u200C*\s[\s\u200C]*/g;

/** Persian ی and ک, Latin digits, one kind of dash and of space, and no direction marks. */
export function normalizeText(text: string): string {
  return text
    .replace(PRESENTATION_FORMS, (run) => run.normalize("NFKC"))
    .replace(INVISIBLE, "")
    .replace(DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[يى]/g, "ی")
    .replace(/ك/g, "ک")
    .replace(TATWEEL, "$1")
    .replace(DASH, "-")
    .replace(GAP, " ")
    .replace(/^[ \u200C]+|[ \u200C]+$/g, "");
}

/** Normalizes typed input, and throws if it is not a string, is too long or is empty. */
export function typedText(text: unknown): string {
  if (typeof text !== "string") throw new InputError("not-text");
  if (text.length > MAX_TYPED_LENGTH) throw new InputError("typed-too-long");
  const clean = normalizeText(text);
  if (!clean) throw new InputError("nothing-typed");
  return clean;
}
