import * as v from "valibot";
import { LESSONS } from "../../course/lessons/catalogue.ts";
import type { HostOptions } from "../../embed/messages.ts";
import { attempt, InputError } from "../../engine/core/index.ts";
import { BUILT_IN_BOARDS, type MarketState } from "../../engine/market/index.ts";
import { PRESETS } from "../../engine/strategies/index.ts";
import { check } from "../../formats/documents/check.ts";
import { choiceField, textField } from "../../formats/documents/fields.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";
import { brokerFeesField, colourField } from "../../formats/site-config.ts";
import { CHOICES } from "../../platform/settings.ts";
import { SCREENS } from "../screens.ts";

// A widget stores nothing, so it has no positions to list.
const VIEWS = [
  "chart",
  ...SCREENS.map(({ name }) => name).filter((name) => name !== "portfolio"),
  ...LESSONS.map(({ id }) => `learn/${id}`),
];

function named<T extends { id: string }>(list: readonly T[], id: unknown, path: string): T {
  const found = list.find((entry) => entry.id === id);
  if (!found) throw new InputError("unknown-choice", path);
  return found;
}

/** A board's market. A host's prices may be null, as `readMarketFile` gives them. */
function readBoard(input: unknown): MarketState {
  if (typeof input === "string") return named(BUILT_IN_BOARDS, input, "board").market;
  const listed = v.pipe(v.array(v.record(v.string(), v.unknown())), v.minLength(1, "missing"));
  const { contracts, rulebook, date, underlying, volatility, rate } = check(
    v.looseObject({ contracts: listed }),
    input,
    "board",
  );
  const present = contracts.map((fields) =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)),
  );
  const board = { kind: "market", contracts: present };
  const { value, error } = attempt(() =>
    readStrategy({
      kind: "strategy",
      version: 1,
      rulebook,
      date,
      underlying,
      volatility,
      rate,
      board,
      legs: [],
    }),
  );
  if (error) throw new InputError(error.code, `board.${error.path.replace(/^board\./, "")}`, error.details);
  return value.market;
}

const READERS = {
  view: (input: unknown) => check(choiceField(VIEWS), input, "view"),
  // A page may tag its elements with a region too, as in `en-GB`.
  lang: (input: unknown) =>
    check(choiceField(CHOICES.language), check(textField, input, "lang").toLowerCase().split("-")[0], "lang"),
  theme: (input: unknown) => check(choiceField(CHOICES.theme), input, "theme"),
  unit: (input: unknown) => check(choiceField(CHOICES.unit), input, "unit"),
  accent: (input: unknown) => check(colourField, input, "accent"),
  fees: (input: unknown) => check(brokerFeesField, input, "fees"),
  board: readBoard,
  preset: (input: unknown) => named(PRESETS, input, "preset"),
  // Frameworks write a flag as "true" or "false".
  readonly: (input: unknown) => input !== "false",
  /** The button's label, or an empty text for ours. */
  order: (input: unknown) =>
    input === "false" ? undefined : check(textField, input === "true" ? "" : input, "order"),
};

export type Options = { [Name in keyof typeof READERS]?: ReturnType<(typeof READERS)[Name]> };

const FLAGS = ["readonly", "order"];

/** The options that differ from `before`; one that was removed is `undefined`. A bad one is left out. */
export function readChanges(
  given: HostOptions,
  before: HostOptions,
): { changes: Options; faults: InputError[] } {
  const changes: Record<string, unknown> = {};
  const faults: InputError[] = [];
  for (const name of Object.keys(READERS) as (keyof Options)[]) {
    const input = given[name] ?? null;
    if (JSON.stringify(input) === JSON.stringify(before[name] ?? null)) continue;
    const isAbsent = input === null || (input === "" && !FLAGS.includes(name));
    const { value, error } = attempt(() => (isAbsent ? undefined : READERS[name](input)));
    if (error) faults.push(error);
    else changes[name] = value;
  }
  return { changes, faults };
}
