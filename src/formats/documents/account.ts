import * as v from "valibot";
import {
  type AccountAction,
  type AccountRun,
  CLIENTS,
  MARGIN_CALL_CHOICES,
  MAX_ACTIONS,
  MAX_DAYS,
  STORIES,
} from "../../engine/account/index.ts";
import { InputError, type JalaliDate } from "../../engine/core/index.ts";
import { contractOf, UNDERLYING } from "../../engine/instruments/index.ts";
import type { Rulebook } from "../../engine/rules/index.ts";
import { MAX_LEGS } from "../../engine/strategies/index.ts";
import { check } from "./check.ts";
import { type AnyDocument, type DocumentFormat, readDocument } from "./document.ts";
import * as field from "./fields.ts";
import {
  bookFields,
  checkOpenSeries,
  defined,
  fromLegs,
  legField,
  marketFields,
  toLegs,
  toSharedFields,
} from "./legs.ts";

const MAX_EVENTS = 200;
/** The band of a document that states none. It was every rulebook's when such documents were first stored. */
const UNSTATED_BAND = "0.05";
/** An increase of 1,000,000%, and extra margin of 1,000%. */
const MAX_INCREASE = 10_000;
const MAX_EXTRA = 10;

const date = field.dateField;

export const increaseField = v.pipe(field.priceField, field.atMost(MAX_INCREASE, "increase-too-large"));
export const extraRateField = v.pipe(field.amountField, field.atMost(MAX_EXTRA, "extra-too-large"));
export const theoreticalField = v.pipe(
  field.amountField,
  v.check((price) => price !== "0", "theoretical-zero"),
);
export const bandField = v.pipe(field.priceField, field.atMost(1, "band-too-wide"));

const level = v.pipe(
  v.number("not-a-number"),
  v.minValue(0.01, "level-out-of-range"),
  v.maxValue(100, "level-out-of-range"),
);

const path = v.variant("kind", [
  v.object({ kind: v.literal("story"), story: field.choiceField(STORIES) }),
  v.object({ kind: v.literal("random"), seed: field.wholeField }),
  v.object({ kind: v.literal("drawn"), levels: v.pipe(v.array(level), v.minLength(2, "path-too-short")) }),
  v.object({
    kind: v.literal("closes"),
    closes: v.array(v.object({ date, close: field.priceField })),
    queues: v.optional(v.array(v.object({ date, side: field.choiceField(["up", "down"]) }))),
  }),
]);

const confirmed = v.optional(v.literal(true));

const event = v.variant("kind", [
  v.object({
    kind: v.literal("capital-increase"),
    date,
    increase: increaseField,
    theoretical: v.optional(theoreticalField),
    confirmed,
  }),
  v.object({ kind: v.literal("dividend"), date, amount: field.priceField, confirmed }),
  v.object({ kind: v.literal("halt"), date, until: date }),
  v.object({ kind: v.literal("extra-margin"), date, rate: extraRateField }),
  v.object({
    kind: v.literal("limits"),
    date,
    clientCap: v.optional(field.wholeField),
    marketCap: v.optional(field.wholeField),
    openInterest: v.optional(field.wholeField),
    brokerEquity: v.optional(field.amountField),
    brokerObligations: v.optional(field.amountField),
  }),
]);

const orderFields = {
  kind: v.literal("order"),
  date,
  side: field.choiceField(["buy", "sell"]),
  count: field.countField,
  price: v.optional(field.priceField),
};

const action = v.variant("kind", [
  v.variant("type", [
    v.object({ ...orderFields, type: v.literal("underlying") }),
    v.object({
      ...orderFields,
      type: field.optionTypeField,
      strike: field.priceField,
      size: v.optional(field.countField),
      expiry: v.optional(date),
    }),
  ]),
  v.object({ kind: v.literal("deposit"), date, amount: field.priceField }),
  v.object({
    kind: v.literal("answer"),
    date,
    choice: field.choiceField(MARGIN_CALL_CHOICES),
    count: v.optional(field.countField),
  }),
  v.object({
    kind: v.literal("settle"),
    date,
    exercise: v.optional(field.flagField, true),
    cash: v.optional(field.flagField, false),
    funded: v.optional(field.flagField, true),
  }),
]);

const none = (): never[] => [];

const schema = v.object({
  kind: v.literal("account"),
  version: v.picklist([1, 2, 3]),
  rulebook: field.simulatedRulebookField,
  date,
  expiry: date,
  ...marketFields,
  cash: field.amountField,
  holdings: v.optional(v.array(legField), none),
  ...bookFields,
  fromCloses: v.optional(field.flagField),
  client: v.optional(field.choiceField(CLIENTS), "person"),
  band: v.optional(bandField),
  holidays: v.optional(v.array(date), none),
  path,
  events: v.optional(v.array(event), none),
  actions: v.optional(v.array(action), none),
  day: v.optional(field.wholeField, 0),
});

/** An account document as it is written, before its defaults are filled in. */
export type AccountInput = v.InferInput<typeof schema>;

/** Before any entry is read, so that the refusal is quick. */
function checkLengths(input: AnyDocument): void {
  const { actions, events, holdings, holidays, path } = input as Partial<AccountInput>;
  const { closes, queues, levels } = (path ?? {}) as Record<string, unknown>;
  const lists = [
    [actions, "actions", MAX_ACTIONS, "too-many-actions"],
    [events, "events", MAX_EVENTS, "too-many-events"],
    [holdings, "holdings", MAX_LEGS, "too-many-legs"],
    [holidays, "holidays", field.MAX_HOLIDAYS, "too-many-holidays"],
    [closes, "path.closes", MAX_DAYS, "too-many-days"],
    [queues, "path.queues", MAX_DAYS, "too-many-days"],
    [levels, "path.levels", MAX_DAYS, "too-many-days"],
  ] as const;
  for (const [list, at, most, code] of lists) {
    if (Array.isArray(list) && list.length > most) throw new InputError(code, at, { most });
  }
}

function checkEvents(run: AccountRun): void {
  const { expiry } = run;
  const { date: first, rules } = run.market;
  run.events.forEach((event, index) => {
    const at = `events[${index}]`;
    const corporate = event.kind === "dividend" || event.kind === "capital-increase";
    if (event.date < first || event.date > expiry)
      throw new InputError("outside-run", `${at}.date`, { first, expiry });
    if (event.date === first && (corporate || event.kind === "halt"))
      throw new InputError("on-first-day", `${at}.date`);
    if (event.kind === "halt" && event.until < event.date)
      throw new InputError("halt-ends-first", `${at}.until`);
    if (corporate && !rules.underlying.hasIssuer) throw new InputError("no-company", `${at}.kind`);
  });
}

/** A checked account document, with its defaults filled in. Version 2 adds `carried`, `postedMargin` and `fromCloses`, and 3 `path.queues`. */
export type AccountDocument = v.InferOutput<typeof schema>;
type ActionDocument = AccountDocument["actions"][number];

function fromAction(action: ActionDocument, rules: Rulebook, month: JalaliDate): AccountAction {
  if (action.kind !== "order") return action;
  const { kind, date, side, count, price } = action;
  const instrument =
    action.type === "underlying"
      ? UNDERLYING
      : contractOf({
          ...action,
          size: action.size ?? rules.contract.size.value,
          expiry: action.expiry ?? month,
        });
  return defined({ kind, date, instrument, side: side === "buy" ? "long" : "short", count, price });
}

function toAction(action: AccountAction): ActionDocument {
  if (action.kind !== "order") return action;
  const { instrument, side, ...order } = action;
  return { ...order, ...instrument, side: side === "long" ? "buy" : "sell" };
}

function fromDocument(document: AccountDocument): AccountRun {
  const { expiry, cash, fromCloses, client, band = UNSTATED_BAND, holidays, path, events, day } = document;
  const { book, market } = fromLegs(document, document.holdings);
  const actions = document.actions.map((action) => fromAction(action, market.rules, expiry));
  return defined({
    book,
    market,
    expiry,
    cash,
    fromCloses,
    client,
    band,
    holidays,
    path,
    events,
    actions,
    day,
  });
}

/** In the oldest version that holds it, so that older releases still open what they can. */
export function writeAccount({ book, market, actions, ...run }: AccountRun): AccountDocument {
  const isHeld = run.fromCloses || book.carried || book.postedMargin !== undefined;
  const version = run.path.kind === "closes" && run.path.queues ? 3 : isHeld ? 2 : 1;
  const held = { book, market };
  return defined({
    kind: "account",
    version,
    ...toSharedFields(held),
    holdings: toLegs(held),
    ...run,
    band: run.band === UNSTATED_BAND ? undefined : run.band,
    actions: actions.map(toAction),
  });
}

/** Checks the fields alone. Only the simulation shows whether the orders stand. */
export const accountFormat: DocumentFormat<AccountDocument> = {
  kind: "account",
  version: 3,
  check(input) {
    checkLengths(input);
    const run = fromDocument(check(schema, input));
    const { expiry } = run;
    const { date } = run.market;
    if (expiry < date) throw new InputError("already-expired", "expiry", { date, expiry });
    checkOpenSeries(run, "holdings", expiry);
    checkEvents(run);
    return writeAccount(run);
  },
};

export function readAccount(input: unknown): AccountRun {
  return fromDocument(readDocument(accountFormat, input));
}
