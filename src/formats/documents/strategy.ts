import * as v from "valibot";
import { rulebookById } from "../../engine/rules/index.ts";
import { MAX_LEGS, type Strategy } from "../../engine/strategies/index.ts";
import { check } from "./check.ts";
import { type DocumentFormat, readDocument } from "./document.ts";
import * as field from "./fields.ts";
import {
  bookFields,
  checkOpenSeries,
  checkTerm,
  defined,
  fromLegs,
  legField,
  marketFields,
  toLegs,
  toSharedFields,
  withSizes,
} from "./legs.ts";

const MAX_BOARD_CONTRACTS = 2000;
const MAX_LATER_MONTHS = 12;

/** A host's board may hold other things under these names, which a release once ignored. So a bad one is dropped. */
const lenient = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.optional(v.fallback(v.optional(schema), undefined));

const listedContract = v.object({
  type: field.optionTypeField,
  strike: field.priceField,
  size: field.countField,
  expiry: field.dateField,
  symbol: v.optional(field.textField),
  close: v.optional(field.amountField),
  bid: v.optional(field.amountField),
  ask: v.optional(field.amountField),
  bidSize: lenient(field.countField),
  askSize: lenient(field.countField),
  untraded: lenient(v.literal(true)),
  sizeAssumed: lenient(v.literal(true)),
});

const board = v.variant("kind", [
  v.object({ kind: v.literal("built-in"), id: field.textField }),
  v.object({
    kind: v.literal("practice"),
    expiry: field.dateField,
    later: v.optional(v.pipe(v.array(field.dateField), v.maxLength(MAX_LATER_MONTHS, "board-too-large"))),
    example: v.optional(field.textField),
  }),
  v.object({
    kind: v.literal("market"),
    contracts: v.pipe(v.array(listedContract), v.maxLength(MAX_BOARD_CONTRACTS, "board-too-large")),
    expiryModelled: v.optional(v.literal(false)),
    prices: v.optional(v.literal("model")),
    /** Set by a shared link, which holds only the contracts near the legs. */
    excerpt: v.optional(v.literal(true)),
    queue: lenient(v.picklist(["buy", "sell"])),
    sample: lenient(v.literal(true)),
  }),
]);

const schema = v.object({
  kind: v.literal("strategy"),
  version: v.picklist([1, 2]),
  rulebook: field.rulebookField,
  date: field.dateField,
  ...marketFields,
  ...bookFields,
  board: v.optional(board),
  legs: v.pipe(v.array(legField), v.maxLength(MAX_LEGS, "too-many-legs")),
});

/** A checked strategy document, with its defaults filled in. Version 2 adds `carried`. */
export type StrategyDocument = v.InferOutput<typeof schema>;

export function fromStrategyDocument(document: StrategyDocument): Strategy {
  const { book, market } = fromLegs(document, document.legs);
  return { book, market: defined({ ...market, board: document.board }) };
}

export const strategyFormat: DocumentFormat<StrategyDocument> = {
  kind: "strategy",
  version: 2,
  check(input) {
    const written = check(schema, input);
    checkOpenSeries(fromStrategyDocument(written), "legs");
    if (written.board?.kind === "practice") {
      const { expiry, later = [] } = written.board;
      checkTerm(written.date, expiry, "board.expiry");
      for (const [index, month] of later.entries()) checkTerm(written.date, month, `board.later[${index}]`);
    }
    return { ...written, legs: withSizes(written.legs, rulebookById(written.rulebook)) };
  },
};

export function readStrategy(input: unknown): Strategy {
  return fromStrategyDocument(readDocument(strategyFormat, input));
}

/** In the oldest version that holds it, so that older releases still open what they can. */
export function writeStrategy(strategy: Strategy): StrategyDocument {
  const { book, market } = strategy;
  return defined({
    kind: "strategy",
    version: book.carried ? 2 : 1,
    ...toSharedFields(strategy),
    board: market.board,
    legs: toLegs(strategy),
  });
}
