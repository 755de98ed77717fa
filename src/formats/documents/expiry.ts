import * as v from "valibot";
import {
  ALLOCATIONS,
  type ExpiryScenario,
  MAX_ACCOUNTS,
  MAX_TRADES,
  openBooks,
  SETTLEMENTS,
} from "../../engine/clearing/index.ts";
import { InputError } from "../../engine/core/index.ts";
import { type FeeRates, rulebookById } from "../../engine/rules/index.ts";
import { check } from "./check.ts";
import { type AnyDocument, type DocumentFormat, readDocument } from "./document.ts";
import * as field from "./fields.ts";
import { defined } from "./legs.ts";

const LIMITS = { accounts: MAX_ACCOUNTS, series: MAX_ACCOUNTS, trades: MAX_TRADES, requests: MAX_TRADES };

const id = v.pipe(field.textField, v.nonEmpty("missing"));
const flag = v.optional(field.flagField);

/** Whole, and as large as an amount: a market's shares run far past the limit on counts. */
export const signedQuantityField = v.pipe(
  field.signedAmountField,
  v.transform(Number),
  v.integer("not-whole"),
);
export const sharesField = v.pipe(signedQuantityField, v.minValue(0, "negative"));

const schema = v.object({
  kind: v.literal("expiry"),
  version: v.literal(1),
  rulebook: field.simulatedRulebookField,
  title: v.optional(field.textField),
  date: v.optional(field.dateField),
  holidays: v.optional(field.holidaysField),
  futuresExpiry: v.optional(field.dateField),
  underlying: v.object({
    name: v.optional(field.textField),
    price: field.priceField,
    cashDayPrice: v.optional(field.priceField),
    halted: flag,
    fund: flag,
  }),
  allocation: v.optional(field.choiceField(ALLOCATIONS)),
  seed: v.optional(v.pipe(v.number("not-a-number"), v.safeInteger("not-whole")), 1),
  fees: v.optional(field.flagField, false),
  feeRates: v.optional(field.feeRatesField),
  futuresMargin: v.optional(field.amountField),
  series: v.array(
    v.object({
      id,
      type: field.optionTypeField,
      strike: field.priceField,
      size: v.optional(field.countField),
      close: v.optional(field.amountField),
    }),
  ),
  accounts: v.array(
    v.object({
      id,
      name: v.optional(field.textField),
      cash: v.optional(field.amountField),
      shares: v.optional(sharesField),
      futures: v.optional(
        v.object({ near: v.optional(signedQuantityField, 0), far: v.optional(signedQuantityField, 0) }),
      ),
    }),
  ),
  trades: v.array(v.object({ series: id, buyer: id, seller: id, count: field.countField })),
  requests: v.optional(
    v.array(
      v.object({
        account: id,
        series: id,
        settlement: v.optional(field.choiceField(SETTLEMENTS), "physical"),
        count: v.optional(field.countField),
        outOfMoney: flag,
        fraction: flag,
      }),
    ),
    () => [],
  ),
});

/** An expiry document as it is written, before its defaults are filled in. */
export type ExpiryInput = v.InferInput<typeof schema>;

/** A checked expiry document, with its defaults filled in. */
export interface ExpiryDocument extends Omit<ExpiryScenario, "rules" | "fees"> {
  kind: "expiry";
  version: 1;
  rulebook: string;
  fees: boolean;
  feeRates?: FeeRates;
}

export function fromExpiryDocument({
  kind: _,
  version: __,
  rulebook,
  fees,
  feeRates,
  ...scenario
}: ExpiryDocument): ExpiryScenario {
  return { ...scenario, rules: rulebookById(rulebook), fees: defined({ charged: fees, rates: feeRates }) };
}

export function writeExpiry({ rules, fees, ...scenario }: ExpiryScenario): ExpiryDocument {
  return defined({
    kind: "expiry",
    version: 1,
    rulebook: rules.id,
    ...scenario,
    fees: fees.charged,
    feeRates: fees.rates,
  });
}

/** Before any entry is read, so that the refusal is quick. */
function checkLengths(input: AnyDocument): void {
  for (const [list, limit] of Object.entries(LIMITS)) {
    const entries: unknown = Reflect.get(input, list);
    if (Array.isArray(entries) && entries.length > limit)
      throw new InputError(`too-many-${list}`, list, { limit });
  }
}

function idsOf(entries: readonly { id: string }[], list: string): Set<string> {
  const ids = new Set<string>();
  entries.forEach(({ id }, index) => {
    if (ids.has(id)) throw new InputError("repeated-id", `${list}[${index}].id`, { id });
    ids.add(id);
  });
  return ids;
}

function checkReferences(expiry: ExpiryDocument): void {
  idsOf(expiry.series, "series");
  const accounts = idsOf(expiry.accounts, "accounts");
  const known = (id: string, list: string, index: number, key: string): void => {
    if (!accounts.has(id)) throw new InputError("unknown-account", `${list}[${index}].${key}`, { id });
  };
  expiry.trades.forEach(({ buyer, seller }, index) => {
    known(buyer, "trades", index, "buyer");
    known(seller, "trades", index, "seller");
    if (buyer === seller) throw new InputError("self-trade", `trades[${index}].seller`, { id: seller });
  });
  expiry.requests.forEach(({ account }, index) => {
    known(account, "requests", index, "account");
  });
}

/** Checks all but what only the positions can show, which settling finds as it nets the trades. */
function checkFields(input: AnyDocument): ExpiryDocument {
  checkLengths(input);
  const written = check(schema, input);
  const usualSize = rulebookById(written.rulebook).contract.size.value;
  const expiry = {
    ...written,
    series: written.series.map((one) => ({ ...one, size: one.size ?? usualSize })),
  };
  checkReferences(expiry);
  if (expiry.date && expiry.futuresExpiry && expiry.futuresExpiry < expiry.date) {
    throw new InputError("futures-expire-first", "futuresExpiry");
  }
  return expiry;
}

/** A document that passes this check always settles. */
export const expiryFormat: DocumentFormat<ExpiryDocument> = {
  kind: "expiry",
  version: 1,
  check(input) {
    const expiry = checkFields(input);
    openBooks(fromExpiryDocument(expiry));
    return expiry;
  },
};

export function readExpiry(input: unknown): ExpiryScenario {
  return fromExpiryDocument(readDocument(expiryFormat, input));
}

/** For a document that is settled at once: a market's trades are then netted once, not twice. */
export function readExpiryToSettle(input: unknown): ExpiryScenario {
  return fromExpiryDocument(readDocument({ ...expiryFormat, check: checkFields }, input));
}
