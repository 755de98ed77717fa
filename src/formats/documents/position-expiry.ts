import * as v from "valibot";
import {
  COUNTERPARTY,
  expiryOf,
  openBooks,
  type PositionExpiry,
  SETTLEMENTS,
  YOU,
} from "../../engine/clearing/index.ts";
import { within } from "../../engine/core/index.ts";
import { firstExpiry } from "../../engine/portfolio/index.ts";
import { MAX_LEGS } from "../../engine/strategies/index.ts";
import { check } from "./check.ts";
import { type DocumentFormat, readDocument } from "./document.ts";
import * as field from "./fields.ts";
import { fromStrategyDocument, type StrategyDocument, strategyFormat, writeStrategy } from "./strategy.ts";

const choice = v.object({
  series: field.textField,
  request: v.optional(field.choiceField([...SETTLEMENTS, "none"])),
  count: v.optional(field.countField),
  outOfMoney: v.optional(field.flagField),
  writerAgrees: v.optional(field.flagField),
});

const schema = v.object({
  kind: v.literal("position-expiry"),
  version: v.literal(1),
  strategy: v.unknown(),
  price: field.priceField,
  cashDayPrice: v.optional(field.priceField),
  choices: v.optional(v.pipe(v.array(choice), v.maxLength(MAX_LEGS, "too-many-legs")), () => []),
  unfunded: v.optional(v.array(field.choiceField([YOU, COUNTERPARTY])), () => []),
});

export type PositionExpiryDocument = Omit<v.InferOutput<typeof schema>, "strategy"> & {
  strategy: StrategyDocument;
};

// A document names a series without its expiry, which is always the strategy's first.

function fromDocument({ kind: _, version: __, ...document }: PositionExpiryDocument): PositionExpiry {
  const strategy = fromStrategyDocument(document.strategy);
  const expiry = firstExpiry(strategy.book, strategy.market);
  return {
    ...document,
    strategy,
    choices: document.choices.map((choice) => ({ ...choice, series: `${choice.series}-${expiry}` })),
  };
}

export function writePositionExpiry(run: PositionExpiry): PositionExpiryDocument {
  const choices = run.choices.map((choice) => ({
    ...choice,
    series: choice.series.slice(0, choice.series.lastIndexOf("-")),
  }));
  return { kind: "position-expiry", version: 1, ...run, strategy: writeStrategy(run.strategy), choices };
}

/** A document that passes this check always plays. */
export const positionExpiryFormat: DocumentFormat<PositionExpiryDocument> = {
  kind: "position-expiry",
  version: 1,
  check(input) {
    const written = check(schema, input);
    const document = {
      ...written,
      strategy: within("strategy", () => readDocument(strategyFormat, written.strategy)),
    };
    openBooks(expiryOf(fromDocument(document)));
    return document;
  },
};

export function readPositionExpiry(input: unknown): PositionExpiry {
  return fromDocument(readDocument(positionExpiryFormat, input));
}
