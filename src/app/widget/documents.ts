import { InputError } from "../../engine/core/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import {
  type AnyDocument,
  type DocumentFormat,
  readDocument,
  readEnvelope,
} from "../../formats/documents/document.ts";
import { strategyFormat } from "../../formats/documents/strategy.ts";

interface Kind {
  /** The views that take it, its own first. */
  views: string[];
  format(): Promise<DocumentFormat<AnyDocument>>;
}

/** What a host may set and be told of. A learner's progress is not among them. */
const KINDS = new Map<string, Kind>(
  Object.entries({
    strategy: { views: ["build", "chart", "expiry", "account"], format: async () => strategyFormat },
    expiry: {
      views: ["expiry"],
      format: async () => (await import("../../formats/documents/expiry.ts")).expiryFormat,
    },
    "position-expiry": {
      views: ["expiry"],
      format: async () => (await import("../../formats/documents/position-expiry.ts")).positionExpiryFormat,
    },
    account: {
      views: ["account"],
      format: async () => (await import("../../formats/documents/account.ts")).accountFormat,
    },
  }),
);

export function viewsOf(document: AnyDocument): string[] {
  return KINDS.get(document.kind)?.views ?? [];
}

export function isStrategy(document: AnyDocument | null | undefined): document is Strategy {
  return document?.kind === "strategy";
}

export async function readHostDocument(input: unknown): Promise<AnyDocument> {
  const kind = KINDS.get(readEnvelope(input).kind);
  if (!kind) throw new InputError("unknown-kind", "kind");
  return readDocument(await kind.format(), input);
}
