import { addDays, amount, daysBetween } from "../../../engine/core/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import {
  isOption,
  type Leg,
  type OptionLeg,
  type Strategy,
  withTerms,
} from "../../../engine/strategies/index.ts";
import type { ChoiceControl, RangeControl } from "../lesson.ts";
import type { BuildScene, CROSSHAIRS } from "../scene.ts";
import { choice, edited, range, type Span } from "./controls.ts";

// Scenes of the builder, and what a learner can move in them.

/** How far each side of the price the axis reaches. It holds still, so that the eye can compare. */
const REACH = { shares: 0.5, futures: 0.2 };

export function chart(document: Strategy, more: Partial<Omit<BuildScene, "view">> = {}): BuildScene {
  const price = Number(document.underlying.price);
  const reach = price * REACH[rulesOf(document).underlying];
  const prices = { min: price - reach, max: price + reach };
  return { view: "build", document, prices, show: ["chart"], ...more };
}

export const optionAt = ({ document }: BuildScene, index = 0): OptionLeg => document.legs[index] as OptionLeg;

export const cursorOf = ({ cursor, document }: BuildScene): number =>
  cursor ?? Number(document.underlying.price);

/** The same legs, each changed and priced anew by the model. */
function retraded(scene: BuildScene, change: Partial<OptionLeg>, only?: number): BuildScene {
  const legs = scene.document.legs.map((leg, index) =>
    isOption(leg) && (only ?? index) === index ? withTerms(scene.document, leg, change) : leg,
  );
  return edited(scene, { legs });
}

/** The chart's own crosshair, which a finger on the chart moves too. */
export function finalPrice(
  span: Span,
  id: (typeof CROSSHAIRS)[number] = "final-price",
): RangeControl<BuildScene> {
  return range(id, "money", span, {
    get: cursorOf,
    set: (scene, cursor) => ({ ...scene, cursor }),
  });
}

export function todayPrice(span: Span): RangeControl<BuildScene> {
  return range("today-price", "money", span, {
    get: ({ document }) => Number(document.underlying.price),
    set: (scene, price) =>
      edited(scene, { underlying: { ...scene.document.underlying, price: amount(price) } }),
  });
}

/** A strike's own handle on the chart. */
export function strikeHandle(index: number, span: Span): RangeControl<BuildScene> {
  const control = range<BuildScene>("strike", "money", span, {
    get: (scene) => Number(optionAt(scene, index).strike),
    set: (scene, strike) => retraded(scene, { strike: amount(strike) }, index),
  });
  return { ...control, inView: true };
}

export const side = choice("side", ["long", "short"], {
  get: (scene: BuildScene) => optionAt(scene).side,
  set: (scene, value) => retraded(scene, { side: value }),
});

export const optionType = choice("type", ["call", "put"], {
  get: (scene: BuildScene) => optionAt(scene).type,
  set: (scene, type) => retraded(scene, { type }),
});

export function daysPassed({ date }: Strategy, term: number): RangeControl<BuildScene> {
  return range("days", "number", [0, term, 1], {
    get: ({ document }) => daysBetween(date, document.date),
    set: (scene, days) => edited(scene, { date: addDays(date, days) }),
  });
}

export function volatility(span: Span): RangeControl<BuildScene> {
  return range("volatility", "percent", span, {
    get: ({ document }) => document.volatility,
    set: (scene, value) => edited(scene, { volatility: value }),
  });
}

const shapeOf = (legs: Leg[]): string =>
  legs.map((leg) => [leg.type, leg.side, isOption(leg) && leg.strike].join()).join();

/** A choice among whole positions. */
export function positions(id: string, choices: Record<string, Strategy>): ChoiceControl<BuildScene> {
  const names = Object.keys(choices);
  return choice(id, names, {
    get: ({ document }) =>
      names.find((name) => shapeOf(choices[name]?.legs ?? []) === shapeOf(document.legs)) ?? "",
    set: (scene, name) => edited(scene, { legs: choices[name]?.legs }),
  });
}
