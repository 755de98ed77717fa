import * as v from "valibot";
import {
  type AccountRun,
  CLIENTS,
  MARGIN_CALL_CHOICES,
  MAX_ACTIONS,
  MAX_DAYS,
  type Simulation,
  STORIES,
  simulateAccount,
} from "../../engine/account/index.ts";
import { dec, InputError } from "../../engine/core/index.ts";
import { rulesOf } from "../../engine/rules/index.ts";
import { isOption, MAX_LEGS } from "../../engine/strategies/index.ts";
import { check } from "./check.ts";
import { type AnyDocument, type DocumentFormat, readDocument } from "./document.ts";
import * as field from "./fields.ts";
import { checkTerm, legField, marketFields } from "./strategy.ts";

const MAX_EVENTS = 200;
const MAX_HOLIDAYS = 366;
/** An increase of 1,000,000%, and extra margin of 1,000%. */
const MAX_INCREASE = 10_000;
const MAX_EXTRA = 10;

const date = field.dateField;
const atMost = (most: number, code: string) => v.check((value: string) => dec(value).lte(most), code);

export const increaseField = v.pipe(field.priceField, atMost(MAX_INCREASE, "increase-too-large"));
export const extraRateField = v.pipe(field.amountField, atMost(MAX_EXTRA, "extra-too-large"));
export const theoreticalField = v.pipe(
  field.amountField,
  v.check((price) => price !== "0", "theoretical-zero"),
);
export const bandField = v.pipe(field.priceField, atMost(1, "band-too-wide"));

const level = v.pipe(
  v.number("not-a-number"),
  v.minValue(0.01, "level-out-of-range"),
  v.maxValue(100, "level-out-of-range"),
);

const path = v.variant("kind", [
  v.object({ kind: v.literal("story"), story: field.choiceField(STORIES) }),
  v.object({ kind: v.literal("random"), seed: field.wholeField }),
  v.object({ kind: v.literal("drawn"), levels: v.pipe(v.array(level), v.minLength(2, "path-too-short")) }),
  v.object({ kind: v.literal("closes"), closes: v.array(v.object({ date, close: field.priceField })) }),
]);

const event = v.variant("kind", [
  v.object({
    kind: v.literal("capital-increase"),
    date,
    increase: increaseField,
    theoretical: v.optional(theoreticalField),
  }),
  v.object({ kind: v.literal("dividend"), date, amount: field.priceField }),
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

const deal = {
  kind: v.literal("order"),
  date,
  side: field.choiceField(["buy", "sell"]),
  count: field.countField,
  price: v.optional(field.priceField),
};

const action = v.variant("kind", [
  v.variant("type", [
    v.object({ ...deal, type: v.literal("underlying") }),
    v.object({
      ...deal,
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
  version: v.literal(1),
  rulebook: field.rulebookField,
  date,
  expiry: date,
  ...marketFields,
  cash: field.amountField,
  holdings: v.optional(v.array(legField), none),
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
  const { closes, levels } = (path ?? {}) as { closes?: unknown; levels?: unknown };
  const lists = [
    [actions, "actions", MAX_ACTIONS, "too-many-actions"],
    [events, "events", MAX_EVENTS, "too-many-events"],
    [holdings, "holdings", MAX_LEGS, "too-many-legs"],
    [holidays, "holidays", MAX_HOLIDAYS, "too-many-holidays"],
    [closes, "path.closes", MAX_DAYS, "too-many-days"],
    [levels, "path.levels", MAX_DAYS, "too-many-days"],
  ] as const;
  for (const [list, at, most, code] of lists) {
    if (Array.isArray(list) && list.length > most) throw new InputError(code, at, { most });
  }
}

function checkEvents(run: AccountRun): void {
  const { date: first, expiry } = run;
  run.events.forEach((event, index) => {
    const at = `events[${index}]`;
    const corporate = event.kind === "dividend" || event.kind === "capital-increase";
    if (event.date < first || event.date > expiry)
      throw new InputError("outside-run", `${at}.date`, { first, expiry });
    if (event.date === first && (corporate || event.kind === "halt"))
      throw new InputError("on-first-day", `${at}.date`);
    if (event.kind === "halt" && event.until < event.date)
      throw new InputError("halt-ends-first", `${at}.until`);
    if (corporate && rulesOf(run).underlying !== "shares") throw new InputError("no-company", `${at}.kind`);
  });
}

function checkFields(input: AnyDocument): AccountRun {
  checkLengths(input);
  const written = check(schema, input);
  const size = rulesOf(written).contract.size.value;
  const { expiry } = written;
  const run: AccountRun = {
    ...written,
    holdings: written.holdings.map((leg) =>
      leg.type === "underlying" ? leg : { ...leg, size: leg.size ?? size },
    ),
    actions: written.actions.map((act) =>
      act.kind !== "order" || act.type === "underlying"
        ? act
        : { ...act, size: act.size ?? size, expiry: act.expiry ?? expiry },
    ),
  };
  if (expiry < run.date) throw new InputError("already-expired", "expiry", { date: run.date, expiry });
  run.holdings.forEach((leg, index) => {
    if (!isOption(leg)) return;
    const at = `holdings[${index}].expiry`;
    checkTerm(run.date, leg.expiry, at);
    if (leg.expiry < expiry) throw new InputError("expires-before-run", at, { expiry });
  });
  checkEvents(run);
  return run;
}

let latest: { key: string; life: Simulation } | undefined;

/** All that decides a run's figures. Turning to another day changes the document, but not this. */
export function keyOf(run: AccountRun): string {
  return JSON.stringify({ ...run, day: 0 });
}

/** One edit is checked, shown and stored in turn, and a long run should be worked out only once for it. */
export function lifeOf(run: AccountRun): Simulation {
  const key = keyOf(run);
  if (latest?.key !== key) latest = { key, life: simulateAccount(run) };
  return latest.life;
}

/** Checks a document and works it out: only living through it shows whether its orders stand. */
export function readLife(input: unknown): { run: AccountRun; life: Simulation } {
  const run = readDocument({ ...accountFormat, check: checkFields }, input);
  return { run, life: lifeOf(run) };
}

/** A document that passes this check always runs. */
export const accountFormat: DocumentFormat<AccountRun> = {
  kind: "account",
  version: 1,
  check: (input) => readLife(input).run,
};
