import { type AnyDocument, isRecord } from "./document.ts";
import { SHORT_MARK } from "./link.ts";
import { readShort } from "./read-short.ts";
import {
  ALPHABET,
  BASE,
  checksum,
  type Field,
  type Fields,
  FRACTION,
  LAYOUTS,
  MAX_SHORT_CHARACTERS,
  SPELLED,
  type Values,
  WHOLE,
} from "./short-form.ts";

/** Lowest digit first. */
function whole(value: bigint | number): string {
  const number = BigInt(value);
  const last = number < BASE;
  return ALPHABET.charAt(Number(last ? number : BASE + (number % BASE))) + (last ? "" : whole(number / BASE));
}

/** Each character is XORed with the one before it, which is small within one script. */
function text(value: string, from: number): string {
  let written = whole(value.length - from);
  for (let at = from; at < value.length; at++)
    written += whole(value.charCodeAt(at) ^ (value.charCodeAt(at - 1) || 0));
  return written;
}

function decimal(value: string): string {
  const [, integer, fraction] = /^(0|[1-9]\d*)(?:\.(\d+))?$/.exec(value) ?? [];
  if (!integer) return whole(SPELLED) + text(value, 0);
  if (!fraction) return whole(BigInt(integer) + WHOLE);
  // The leading 1 keeps the fraction's own leading zeros.
  return whole(FRACTION) + whole(BigInt(integer)) + whole(BigInt(`1${fraction}`));
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** JSON with its keys in order, so that equal documents give equal text. */
const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, part) =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

/** A document in the short form, or `undefined` if the form cannot hold all of it. */
export function writeShort(document: AnyDocument): string | undefined {
  const rows: Values[] = [];

  function record(fields: Fields, values: Values, like: Values = {}, offset = 0): string {
    let changed = 0;
    let written = "";
    Object.entries(fields).forEach(([key, field], bit) => {
      if (values[key] === like[key] || canonical(values[key]) === canonical(like[key])) return;
      changed += 2 ** bit;
      written += value(field, values[key], like[key]);
    });
    return whole(changed + offset) + written;
  }

  /** As its differences from whichever earlier row leaves the fewest. */
  function row(fields: Fields, values: Values): string {
    const ways = [{}, ...[...rows].reverse()].map((like, back) => whole(back) + record(fields, values, like));
    rows.push(values);
    return ways.reduce((best, way) => (way.length < best.length ? way : best));
  }

  function value(field: Field, given: unknown, like?: unknown): string {
    if (given === undefined) return whole(0);
    if (field === "text") {
      const shared = sharedStart(String(given), String(like ?? ""));
      return whole(shared + 1) + text(String(given), shared);
    }
    if (field === "amount" || field === "number") return decimal(String(given));
    if (field === "date") return whole(Number(String(given).replace(/\D/g, "")));
    if ("choices" in field) return whole(field.choices.indexOf(given) + 1);
    if ("fields" in field) return record(field.fields, given as Values, like as Values | undefined, 1);
    const items = (given as Values[]).map((item) =>
      "rows" in field ? row(field.rows, item) : value(field.each, item),
    );
    return whole(items.length + 1) + items.join("");
  }

  const index = LAYOUTS.findIndex(({ usual }) => usual.kind === document.kind);
  const layout = LAYOUTS[index];
  if (!layout) return undefined;
  const body = whole(index) + record(layout.fields, { ...document }, layout.usual);
  const link = SHORT_MARK + whole(checksum(body)) + body;
  // A field that the documents have gained and this form has not must never be dropped in silence.
  const isWhole = link.length <= MAX_SHORT_CHARACTERS && canonical(readShort(link)) === canonical(document);
  return isWhole ? link : undefined;
}
