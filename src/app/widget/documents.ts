import { InputError } from "../../engine/core/index.ts";
import { type AnyDocument, readDocument, readEnvelope } from "../../formats/documents/document.ts";
import { type StrategyDocument, strategyFormat } from "../../formats/documents/strategy.ts";

interface Kind {
  /** The views that take it, its own first. */
  views: string[];
  /** The checked document. Throws an `InputError` on a bad one. */
  check(input: unknown): Promise<AnyDocument>;
}

export const STRATEGY_VIEWS = ["build", "chart", "expiry", "account"];

/** What a host may set and be told of. A learner's progress is not among them. */
const KINDS = new Map<string, Kind>(
  Object.entries<Kind>({
    strategy: { views: STRATEGY_VIEWS, check: async (input) => readDocument(strategyFormat, input) },
    expiry: {
      views: ["expiry"],
      check: async (input) =>
        readDocument((await import("../../formats/documents/expiry.ts")).expiryFormat, input),
    },
    "position-expiry": {
      views: ["expiry"],
      check: async (input) =>
        readDocument(
          (await import("../../formats/documents/position-expiry.ts")).positionExpiryFormat,
          input,
        ),
    },
    account: {
      views: ["account"],
      check: async (input) => (await import("./check-account.ts")).checkAccount(input),
    },
  }),
);

export function viewsOf(document: AnyDocument): string[] {
  return KINDS.get(document.kind)?.views ?? [];
}

export function isStrategy(document: AnyDocument | null | undefined): document is StrategyDocument {
  return document?.kind === "strategy";
}

export async function readHostDocument(input: unknown): Promise<AnyDocument> {
  const kind = KINDS.get(readEnvelope(input).kind);
  if (!kind) throw new InputError("unknown-kind", "kind");
  return kind.check(input);
}
