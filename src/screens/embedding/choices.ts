import * as v from "valibot";
import { LESSONS } from "../../course/lessons/catalogue.ts";
import { attempt } from "../../engine/core/index.ts";
import { BUILT_IN_BOARDS } from "../../engine/market/index.ts";
import { applyPreset, PRESETS } from "../../engine/strategies/index.ts";
import { colourField } from "../../formats/site-config.ts";
import { CHOICES } from "../../platform/settings.ts";
import { startOn } from "../../platform/site/broker-fees.ts";

export const VIEWS = ["build", "chart", "expiry", "account", "market", "learn", "lesson", "rules"] as const;
export const THEMES = ["light", "dark", "system"] as const;

/** The first choice is the widget's default, and the fallback for unknown values. */
function oneOf<T extends string>(choices: readonly T[]) {
  return v.fallback(v.picklist(choices), choices[0] as T);
}

const ids = <T extends string>(list: readonly { id: T }[]): T[] => list.map(({ id }) => id);
const flag = oneOf(["off", "on"]);

const schema = v.object({
  view: oneOf(VIEWS),
  lesson: oneOf(ids(LESSONS)),
  board: oneOf(ids(BUILT_IN_BOARDS)),
  preset: oneOf(["long-straddle", ...ids(PRESETS)]),
  lang: oneOf(CHOICES.language),
  theme: oneOf(THEMES),
  unit: oneOf(CHOICES.unit),
  accent: v.fallback(colourField, ""),
  readonly: flag,
  order: flag,
});

export type WidgetChoices = v.InferOutput<typeof schema>;

const DEFAULTS = v.parse(schema, {});

/** The configurator's choices from its link's parameters. */
export function readChoices(param: (name: string) => string | null): WidgetChoices {
  return v.parse(schema, Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, param(name)])));
}

export function showsPosition({ view }: WidgetChoices): boolean {
  return ["build", "chart", "expiry", "account"].includes(view);
}

export function takesOrders({ view }: WidgetChoices): boolean {
  return view === "build" || view === "chart";
}

export function presetsOn(id: WidgetChoices["board"]): string[] {
  const { market } = BUILT_IN_BOARDS.find((board) => board.id === id) ?? BUILT_IN_BOARDS[0];
  return ids(PRESETS.filter((preset) => attempt(() => applyPreset(startOn(market), preset)).value));
}

/** The attributes that the choices call for: the view, and whatever applies to it and is not a default. */
export function attributesFor(choices: WidgetChoices): Record<string, string | true> {
  const view = choices.view === "lesson" ? `learn/${choices.lesson}` : choices.view;
  const names = [
    ...(showsPosition(choices) ? (["board", "preset"] as const) : []),
    ...(["lang", "theme", "unit", "accent"] as const),
    ...(showsPosition(choices) ? (["readonly"] as const) : []),
    ...(takesOrders(choices) ? (["order"] as const) : []),
  ];
  const chosen = names.filter((name) => choices[name] !== DEFAULTS[name]);
  return {
    view,
    ...Object.fromEntries(chosen.map((name) => [name, choices[name] === "on" || choices[name]])),
  };
}

/** The embed snippet. Validated choices contain no characters that need HTML escaping. */
export function snippetFor(choices: WidgetChoices, script: URL): string {
  const attributes = Object.entries(attributesFor(choices)).map(([name, value]) =>
    value === true ? name : `${name}="${value}"`,
  );
  return `<script src="${script.href}" async></script>\n<ekhtiar-widget ${attributes.join(" ")}></ekhtiar-widget>`;
}
