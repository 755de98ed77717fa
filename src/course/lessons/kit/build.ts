import { addDays, amount, daysBetween } from "../../../engine/core/index.ts";
import { type Contract, instrumentId } from "../../../engine/instruments/index.ts";
import { type MarketState, withMark } from "../../../engine/market/index.ts";
import { isOption, openContracts, type Trade } from "../../../engine/portfolio/index.ts";
import { modelPremium } from "../../../engine/pricing/index.ts";
import { type Strategy, withMarket, withSide, withTerms } from "../../../engine/strategies/index.ts";
import type { BuildViewState, CROSSHAIRS } from "../experiment-state.ts";
import type { ChoiceControl, RangeControl } from "../lesson.ts";
import { type ControlRange, choice, edited, range } from "./controls.ts";

// States and controls for the builder's view.

/** The axis's half-width, as a fraction of the price. It is fixed so that charts are comparable. */
const AXIS_HALF_WIDTH = { shares: 0.5, futures: 0.2 };

export function chart(document: Strategy, more: Partial<Omit<BuildViewState, "view">> = {}): BuildViewState {
  const price = Number(document.market.price);
  const halfWidth = price * AXIS_HALF_WIDTH[document.market.rules.underlying.asset];
  const prices = { min: price - halfWidth, max: price + halfWidth };
  return { view: "build", document, prices, show: ["chart"], ...more };
}

export const optionAt = ({ document }: BuildViewState, index = 0): Trade<Contract> =>
  document.book.trades[index] as Trade<Contract>;

export const cursorOf = ({ cursor, document }: BuildViewState): number =>
  cursor ?? Number(document.market.price);

/** Applies one of the builder's edits to every option leg. */
function eachOption(
  state: BuildViewState,
  edit: (strategy: Strategy, index: number) => Strategy,
): BuildViewState {
  const { document } = state;
  return edited(
    state,
    document.book.trades.reduce((now, leg, index) => (isOption(leg) ? edit(now, index) : now), document),
  );
}

/** Moves the market, and each close with it. Today's curve starts from the closes, and would otherwise stand still. */
function moved(state: BuildViewState, change: Partial<MarketState>): BuildViewState {
  const { book, market } = withMarket(state.document, change);
  const marked = openContracts(book, market).reduce(
    (now, contract) => withMark(now, contract, { close: modelPremium(contract, market) }),
    market,
  );
  return edited(state, { book, market: marked });
}

/** Controls the chart's crosshair, which can also be dragged. */
export function finalPriceControl(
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
    get: ({ document }) => Number(document.market.price),
    set: (state, price) => moved(state, { price: amount(price) }),
  });
}

/** Controls a strike through its drag handle on the chart. */
export function strikeHandle(index: number, span: ControlRange): RangeControl<BuildViewState> {
  const control = range<BuildViewState>("strike", "money", span, {
    get: (state) => Number(optionAt(state, index).instrument.strike),
    set: (state, strike) => edited(state, withTerms(state.document, index, { strike: amount(strike) })),
  });
  return { ...control, inView: true };
}

export const side = choice("side", ["long", "short"], {
  get: (state: BuildViewState) => optionAt(state).side,
  set: (state, value) => eachOption(state, (strategy, index) => withSide(strategy, index, value)),
});

export const optionType = choice("type", ["call", "put"], {
  get: (state: BuildViewState) => optionAt(state).instrument.type,
  set: (state, type) => eachOption(state, (strategy, index) => withTerms(strategy, index, { type })),
});

export function daysPassed({ date }: MarketState, maxDays: number): RangeControl<BuildViewState> {
  return range("days", "number", [0, maxDays, 1], {
    get: ({ document }) => daysBetween(date, document.market.date),
    set: (state, days) => moved(state, { date: addDays(date, days) }),
  });
}

export function volatility(span: ControlRange): RangeControl<BuildViewState> {
  return range("volatility", "percent", span, {
    get: ({ document }) => document.market.volatility,
    set: (state, value) => moved(state, { volatility: value }),
  });
}

const shapeOf = ({ book }: Strategy): string =>
  book.trades.map(({ instrument, side }) => side + instrumentId(instrument)).join();

/** A choice among whole positions. */
export function positions(id: string, choices: Record<string, Strategy>): ChoiceControl<BuildViewState> {
  const names = Object.keys(choices);
  return choice(id, names, {
    get: ({ document }) =>
      names.find((name) => shapeOf(choices[name] as Strategy) === shapeOf(document)) ?? "",
    set: (state, name) => edited(state, choices[name] as Strategy),
  });
}
