import { InputError } from "../../engine/core/index.ts";
import { SHORT_MARK } from "./link.ts";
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

function damaged(): never {
  throw new InputError("damaged");
}

/** The unchecked document in a link of the short form. */
export function readShort(link: string): unknown {
  let at = SHORT_MARK.length;
  const rows: Values[] = [];

  function next(): bigint {
    const digit = BigInt(ALPHABET.indexOf(link[at++] ?? damaged()));
    if (digit < 0n) damaged();
    return digit < BASE ? digit : digit - BASE + BASE * next();
  }

  function text(start: string): string {
    let read = start;
    for (let left = next(); left > 0n; left--)
      read += String.fromCharCode(Number(next()) ^ (read.charCodeAt(read.length - 1) || 0));
    return read;
  }

  function decimal(code: bigint): string {
    if (code === SPELLED) return text("");
    return code === FRACTION ? `${next()}.${String(next()).slice(1)}` : String(code - WHOLE);
  }

  function record(fields: Fields, changed: bigint, like: Values = {}): Values {
    const entries = Object.entries(fields).map(([key, field], bit) => [
      key,
      (changed >> BigInt(bit)) & 1n ? value(field, like[key]) : like[key],
    ]);
    // A newer release has added a field.
    if (changed >> BigInt(entries.length)) damaged();
    return Object.fromEntries(entries.filter(([, read]) => read !== undefined));
  }

  function row(fields: Fields): Values {
    const like = rows[rows.length - Number(next())];
    const read = record(fields, next(), like);
    rows.push(read);
    return read;
  }

  function value(field: Field, like?: unknown): unknown {
    const code = next();
    if (code === 0n) return undefined;
    const index = Number(code) - 1;
    if (field === "text") return text(String(like ?? "").slice(0, index));
    if (field === "amount") return decimal(code);
    if (field === "number") return Number(decimal(code));
    if (field === "date") return String(code).replace(/(..)(..)$/, "/$1/$2");
    if ("choices" in field) return field.choices[index] ?? damaged();
    if ("fields" in field) return record(field.fields, code - 1n, like as Values | undefined);
    const items = [];
    while (items.length < index) items.push("rows" in field ? row(field.rows) : value(field.each));
    return items;
  }

  if (!link.startsWith(SHORT_MARK) || link.length > MAX_SHORT_CHARACTERS) damaged();
  if (next() !== checksum(link.slice(at))) damaged();
  const { fields, usual } = LAYOUTS[Number(next())] ?? damaged();
  const document = record(fields, next(), usual);
  return at === link.length ? document : damaged();
}
