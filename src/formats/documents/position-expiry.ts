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
import { MAX_LEGS } from "../../engine/strategies/index.ts";
import { check } from "./check.ts";
import type { DocumentFormat } from "./document.ts";
import * as field from "./fields.ts";
import { readStrategy } from "./strategy.ts";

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

/** A document that passes this check always plays. */
export const positionExpiryFormat: DocumentFormat<PositionExpiry> = {
  kind: "position-expiry",
  version: 1,
  check(input) {
    const written = check(schema, input);
    const run = { ...written, strategy: within("strategy", () => readStrategy(written.strategy)) };
    openBooks(expiryOf(run));
    return run;
  },
};
