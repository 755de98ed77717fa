import { hasSeveralExpiries } from "../../engine/analysis/index.ts";
import { InputError } from "../../engine/core/index.ts";
import type { ExpiryDocument } from "../../formats/documents/expiry.ts";
import { fromStrategyDocument, type StrategyDocument } from "../../formats/documents/strategy.ts";

/** A teacher's own position or expiry scenario, from which each learner gets a question. */
export interface TeacherExample {
  title: string;
  /** As it is stored and hashed. */
  document: StrategyDocument | ExpiryDocument;
}

/** Limits that keep a question workable by hand. */
const MAX_ROWS = 12;
const MAX_SERIES = 4;

/** Throws if no fair question can be generated from the document. */
export function checkExample(document: TeacherExample["document"]): void {
  if (document.kind === "strategy") {
    if (document.legs.length === 0) throw new InputError("example-empty", "legs");
    const { book, market } = fromStrategyDocument(document);
    if (hasSeveralExpiries(book, market)) throw new InputError("example-needs-model", "legs");
    return;
  }
  const { series, accounts, trades, requests, allocation } = document;
  if (trades.length === 0) throw new InputError("example-empty", "trades");
  if (allocation === "random") throw new InputError("example-random", "allocation");
  if (series.length > MAX_SERIES || [accounts, trades, requests].some(({ length }) => length > MAX_ROWS)) {
    throw new InputError("example-too-large", "", { rows: MAX_ROWS, series: MAX_SERIES });
  }
}
