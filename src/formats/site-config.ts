import * as v from "valibot";
import { attempt, InputError } from "../engine/core/index.ts";
import { check } from "./documents/check.ts";
import { isRecord } from "./documents/document.ts";
import { feeRatesField, holidaysField, textField } from "./documents/fields.ts";

const MAX_DISCLAIMER = 2000;

/** One text for both languages, or one for each. */
function localizedText<Text extends v.GenericSchema<string>>(text: Text) {
  const each = v.object({ fa: text, en: text });
  return v.pipe(
    v.unknown(),
    v.transform((input) => (typeof input === "string" ? { fa: input, en: input } : input)),
    each,
  );
}

export const colourField = v.pipe(v.string("not-a-colour"), v.regex(/^#([\da-f]{3}){1,2}$/i, "not-a-colour"));

/** A misspelt fee would silently leave the rulebook's in force, so unknown names are refused. */
const exchangeFees = v.optional(v.strictObject(feeRatesField.entries, "unknown-setting"));
export const brokerFeesField = v.strictObject({ tse: exchangeFees, ime: exchangeFees }, "unknown-setting");

const ownPath = v.pipe(v.string("not-text"), v.regex(/^(?![/\\]{2})[^:]+$/, "not-on-this-site"));
const address = v.pipe(v.string("not-text"), v.regex(/^(https?:\/\/\S+|[^:\s]+)$/i, "not-an-address"));

const SETTINGS = {
  name: localizedText(textField),
  logo: ownPath,
  accent: colourField,
  accentDark: colourField,
  fees: brokerFeesField,
  feed: address,
  /** Days without trading, beside the solar and the known lunar holidays. */
  holidays: holidaysField,
  disclaimer: localizedText(v.pipe(v.string("not-text"), v.maxLength(MAX_DISCLAIMER, "text-too-long"))),
  /** The origins that may embed the widget, beside the site's own; any, unless given. */
  hosts: v.array(v.pipe(v.string("not-text"), v.regex(/^https?:\/\/[^/\s]+$/, "not-an-origin"))),
  /** Added by the local server. */
  relay: ownPath,
};

export type SiteConfig = { [Name in keyof typeof SETTINGS]?: v.InferOutput<(typeof SETTINGS)[Name]> };

/** A site's `config.json`. A bad setting is reported and left out, and the good ones still apply. */
export function readSiteConfig(input: unknown): { config: SiteConfig; faults: InputError[] } {
  if (!isRecord(input)) return { config: {}, faults: [new InputError("wrong-shape")] };
  const schemas = new Map<string, v.GenericSchema>(Object.entries(SETTINGS));
  const config: Record<string, unknown> = {};
  const faults: InputError[] = [];
  for (const [name, given] of Object.entries(input)) {
    if (given === null || given === "") continue;
    const schema = schemas.get(name);
    const { value, error } = attempt(() => check(schema ?? v.never("unknown-setting"), given, name));
    if (error) faults.push(error);
    else config[name] = value;
    // Fail closed: an invalid `hosts` list allows no other host.
    if (error && name === "hosts") config.hosts = [];
  }
  return { config, faults };
}
