import { InputError } from "../../engine/errors.ts";
import type { Strategy } from "../../engine/strategy/strategy.ts";
import { type AnyDocument, readEnvelope } from "../../formats/documents/document.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";

interface Kind {
  /** The views that take it, its own first. */
  views: string[];
  read(input: unknown): Promise<AnyDocument>;
}

/** What a host may set and be told of. A learner's progress is not among them. */
const KINDS = new Map<string, Kind>([
  [
    "strategy",
    { views: ["build", "chart", "expiry", "account"], read: async (input) => readStrategy(input) },
  ],
  [
    "expiry",
    {
      views: ["expiry"],
      read: async (input) => (await import("../../formats/documents/expiry.ts")).readExpiry(input),
    },
  ],
]);

export function viewsOf(document: AnyDocument): string[] {
  return KINDS.get(document.kind)?.views ?? [];
}

export function isStrategy(document: AnyDocument | null | undefined): document is Strategy {
  return document?.kind === "strategy";
}

export async function readHostDocument(input: unknown): Promise<AnyDocument> {
  const kind = KINDS.get(readEnvelope(input).kind);
  if (!kind) throw new InputError("unknown-kind", "kind");
  return kind.read(input);
}
