import { hasSeveralExpiries } from "../../engine/analysis/index.ts";
import type { ExpiryScenario } from "../../engine/clearing/index.ts";
import { InputError } from "../../engine/core/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";

/** A teacher's own position or expiry scenario, from which each learner gets a question. */
export interface TeacherExample {
  title: string;
  document: Strategy | ExpiryScenario;
}

/** Limits that keep a question workable by hand. */
const MAX_ROWS = 12;
const MAX_SERIES = 4;

/** Throws if no fair question can be generated from the document. */
export function checkExample(document: Strategy | ExpiryScenario): void {
  if (document.kind === "strategy") {
    if (document.legs.length === 0) throw new InputError("example-empty", "legs");
    if (hasSeveralExpiries(document)) throw new InputError("example-needs-model", "legs");
    return;
  }
  const { series, accounts, trades, requests, allocation } = document;
  if (trades.length === 0) throw new InputError("example-empty", "trades");
  if (allocation === "random") throw new InputError("example-random", "allocation");
  if (series.length > MAX_SERIES || [accounts, trades, requests].some(({ length }) => length > MAX_ROWS)) {
    throw new InputError("example-too-large", "", { rows: MAX_ROWS, series: MAX_SERIES });
  }
}
