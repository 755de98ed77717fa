// The short form of a link, which docs/formats.md specifies. Links that were sent must open for ever:
// a list here may only grow at its end.

export const MAX_SHORT_CHARACTERS = 4000;

/** Letters and digits alone, since chats cut a link at a closing `-` or `_`. The first half ends a number. */
export const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
export const BASE = 31n;

/** The first number of a decimal. A whole one is that number less `WHOLE`. */
export const SPELLED = 1n;
export const FRACTION = 2n;
export const WHOLE = 3n;

export type Field =
  | "text"
  | "amount"
  | "number"
  | "date"
  | { choices: readonly unknown[] }
  | { each: Field }
  | { fields: Fields }
  | { rows: Fields };
export type Fields = Readonly<Record<string, Field>>;
export type Values = Readonly<Record<string, unknown>>;

const choice = (...choices: unknown[]): Field => ({ choices });
const flag = choice(false, true);
const type = choice("call", "put", "underlying");

const contract: Fields = {
  symbol: "text",
  close: "amount",
  bid: "amount",
  ask: "amount",
  strike: "amount",
  type,
  expiry: "date",
  size: "number",
  bidSize: "number",
  askSize: "number",
  untraded: flag,
  sizeAssumed: flag,
};

const leg: Fields = {
  side: choice("long", "short"),
  count: "number",
  premium: "amount",
  volatility: "number",
  priceSource: choice("model", "ask", "bid", "close"),
  close: "amount",
  strike: "amount",
  type,
  expiry: "date",
  size: "number",
  price: "amount",
};

const envelope: Fields = { kind: choice("strategy", "position-expiry"), version: "number" };

const strategy: Fields = {
  ...envelope,
  rulebook: "text",
  date: "date",
  underlying: { fields: { name: "text", price: "amount", fund: flag } },
  volatility: "number",
  board: {
    fields: {
      kind: choice("market", "practice", "built-in"),
      contracts: { rows: contract },
      excerpt: flag,
      prices: choice("model"),
      expiryModelled: flag,
      id: "text",
      expiry: "date",
      later: { each: "date" },
      example: "text",
      queue: choice("buy", "sell"),
      sample: flag,
    },
  },
  legs: { rows: leg },
  rate: "number",
  fees: flag,
  feeRates: {
    fields: {
      optionTrade: "amount",
      underlyingBuy: "amount",
      underlyingSell: "amount",
      exercise: "amount",
      deliveryTax: "amount",
    },
  },
  postedMargin: "amount",
  carried: { fields: { realised: "amount", fees: "amount" } },
};

const positionExpiry: Fields = {
  ...envelope,
  strategy: { fields: strategy },
  price: "amount",
  cashDayPrice: "amount",
  choices: {
    rows: {
      series: "text",
      request: choice("none", "physical", "cash", "cash-then-physical"),
      count: "number",
      outOfMoney: flag,
      writerAgrees: flag,
    },
  },
  unfunded: { each: choice("you", "counterparty") },
};

const USUAL_STRATEGY = { kind: "strategy", version: 1, rulebook: "tse-1405", rate: 0.3, fees: true };

/** The documents that the form holds. Each is written as its differences from `usual`. */
export const LAYOUTS: readonly { fields: Fields; usual: Values }[] = [
  { fields: strategy, usual: USUAL_STRATEGY },
  {
    fields: positionExpiry,
    usual: { kind: "position-expiry", version: 1, strategy: USUAL_STRATEGY, choices: [], unfunded: [] },
  },
];

/** The modulus is prime, so any one wrong character, or two that are swapped, changes the sum. */
export function checksum(characters: string): bigint {
  return BigInt([...characters].reduce((sum, next) => (sum * 62 + ALPHABET.indexOf(next)) % 29789, 1));
}
