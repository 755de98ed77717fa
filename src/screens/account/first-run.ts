import { type AccountRun, runOf } from "../../engine/account/index.ts";
import { BUILT_IN_BOARDS } from "../../engine/market/index.ts";
import { emptyStrategy } from "../../engine/strategies/index.ts";
import { accountFormat, readLife } from "../../formats/documents/account.ts";
import { readDocument, readEnvelope } from "../../formats/documents/document.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";
import { withBrokerFees } from "../../platform/site/broker-fees.ts";

/** An empty account on ذوب, in a month with a rally and, near its end, a capital increase. */
export function firstRun(): AccountRun {
  return {
    ...runOf(withBrokerFees(emptyStrategy(BUILT_IN_BOARDS[0]))),
    events: [{ kind: "capital-increase", date: "1403/10/22", increase: "0.5" }],
  };
}

/** An account document, or a strategy to be lived through. */
export function readRun(input: unknown): AccountRun {
  if (readEnvelope(input).kind === "strategy") return readLife(runOf(readStrategy(input))).run;
  return readDocument(accountFormat, input);
}
