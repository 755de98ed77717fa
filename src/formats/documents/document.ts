import { InputError } from "../../engine/core/index.ts";

/** What everything that a user builds has in common. */
export interface AnyDocument {
  kind: string;
  version: number;
}

/** How one kind of document is read. `check` takes every version up to the newest. */
export interface DocumentFormat<T extends AnyDocument> {
  kind: T["kind"];
  /** The newest version that this release understands. */
  version: number;
  check(input: AnyDocument): T;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Checks the `kind` and `version` alone, which is enough to tell where a document belongs. */
export function readEnvelope(input: unknown): AnyDocument {
  if (!isRecord(input)) throw new InputError("not-a-document");
  const { kind, version } = input;
  if (typeof kind !== "string") throw new InputError("not-a-document", "kind");
  if (!Number.isInteger(version) || (version as number) < 1) throw new InputError("bad-version", "version");
  return input as typeof input & AnyDocument;
}

export function readDocument<T extends AnyDocument>(format: DocumentFormat<T>, input: unknown): T {
  const envelope = readEnvelope(input);
  if (envelope.kind !== format.kind) throw new InputError("wrong-kind", "kind");
  if (envelope.version > format.version) throw new InputError("newer-version", "version");
  return format.check(envelope);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    // Browsers word this error each in their own way, and do not always say where it is.
    const [, unit, at] = / at (line|position) (\d+)/.exec(String(cause)) ?? [];
    const line = unit === "line" ? Number(at) : text.slice(0, Number(at)).split("\n").length;
    throw new InputError("damaged", "", at ? { line } : {});
  }
}
