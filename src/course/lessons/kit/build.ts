import { addDays, amount, daysBetween } from "../../../engine/core/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import {
  isOption,
  type Leg,
  type OptionLeg,
  type Strategy,
  withTerms,
} from "../../../engine/strategies/index.ts";
import type { BuildViewState, CROSSHAIRS } from "../experiment-state.ts";
import type { ChoiceControl, RangeControl } from "../lesson.ts";
import { type ControlRange, choice, edited, range } from "./controls.ts";

// States and controls for the builder's view.

/** The axis's half-width, as a fraction of the price. It is fixed so that charts are comparable. */
const AXIS_HALF_WIDTH = { shares: 0.5, futures: 0.2 };

export function chart(document: Strategy, more: Partial<Omit<BuildViewState, "view">> = {}): BuildViewState {
  const price = Number(document.underlying.price);
  const halfWidth = price * AXIS_HALF_WIDTH[rulesOf(document).underlying];
  const prices = { min: price - halfWidth, max: price + halfWidth };
  return { view: "build", document, prices, show: ["chart"], ...more };
}

export const optionAt = ({ document }: BuildViewState, index = 0): OptionLeg =>
  document.legs[index] as OptionLeg;

export const cursorOf = ({ cursor, document }: BuildViewState): number =>
  cursor ?? Number(document.underlying.price);

/** Changes the option legs (or the leg at `only`) and reprices them by the model. */
function repriced(state: BuildViewState, change: Partial<OptionLeg>, only?: number): BuildViewState {
  const legs = state.document.legs.map((leg, index) =>
    isOption(leg) && (only ?? index) === index ? withTerms(state.document, leg, change) : leg,
  );
  return edited(state, { legs });
}

/** Controls the chart's crosshair, which can also be dragged. */
export function finalPrice(
  span: ControlRange,
  id: (typeof CROSSHAIRS)[number] = "final-price",
): RangeControl<BuildViewState> {
  return range(id, "money", span, {
    get: cursorOf,
    set: (state, cursor) => ({ ...state, cursor }),
  });
}

export function todayPrice(span: ControlRange): RangeControl<BuildViewState> {
  return range("today-price", "money", span, {
    get: ({ document }) => Number(document.underlying.price),
    set: (state, price) =>
      edited(state, { underlying: { ...state.document.underlying, price: amount(price) } }),
  });
}

/** Controls a strike through its drag handle on the chart. */
export function strikeHandle(index: number, span: ControlRange): RangeControl<BuildViewState> {
  const control = range<BuildViewState>("strike", "money", span, {
    get: (state) => Number(optionAt(state, index).strike),
    set: (state, strike) => repriced(state, { strike: amount(strike) }, index),
  });
  return { ...control, inView: true };
}

export const side = choice("side", ["long", "short"], {
  get: (state: BuildViewState) => optionAt(state).side,
  set: (state, value) => repriced(state, { side: value }),
});

export const optionType = choice("type", ["call", "put"], {
  get: (state: BuildViewState) => optionAt(state).type,
  set: (state, type) => repriced(state, { type }),
});

export function daysPassed({ date }: Strategy, maxDays: number): RangeControl<BuildViewState> {
  return range("days", "number", [0, maxDays, 1], {
    get: ({ document }) => daysBetween(date, document.date),
    set: (state, days) => edited(state, { date: addDays(date, days) }),
  });
}

export function volatility(span: ControlRange): RangeControl<BuildViewState> {
  return range("volatility", "percent", span, {
    get: ({ document }) => document.volatility,
    set: (state, value) => edited(state, { volatility: value }),
  });
}

const shapeOf = (legs: Leg[]): string =>
  legs.map((leg) => [leg.type, leg.side, isOption(leg) && leg.strike].join()).join();

/** A choice among whole positions. */
export function positions(id: string, choices: Record<string, Strategy>): ChoiceControl<BuildViewState> {
  const names = Object.keys(choices);
  return choice(id, names, {
    get: ({ document }) =>
      names.find((name) => shapeOf(choices[name]?.legs ?? []) === shapeOf(document.legs)) ?? "",
    set: (state, name) => edited(state, { legs: choices[name]?.legs }),
  });
}
