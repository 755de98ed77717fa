import { type Amount, amount, type Decimal } from "../../../engine/core/index.ts";
import { type Contract, sameInstrument, strikesOf, tseName } from "../../../engine/instruments/index.ts";
import { type MarketState, optionChain } from "../../../engine/market/index.ts";
import { withFixedPrice } from "../../../engine/portfolio/index.ts";
import { holding } from "../../positions.ts";
import type { BuildViewState, SpecificationViewState } from "../experiment-state.ts";
import { chart, optionAt, optionType, strikeHandle, todayPrice } from "../kit/build.ts";
import { choice } from "../kit/controls.ts";
import { costOf, KHODRO, option, priceOf, ZOB } from "../kit/positions.ts";
import { reading } from "../kit/readings.ts";
import { experiment, type Lesson, type LessonReading, practice } from "../lesson.ts";

const [first, target] = [option(ZOB, "long", "call", 300), option(ZOB, "long", "call", 600)];
const [salamRulebook, oldRulebook] = ["tse-1401", KHODRO.rules.id];
const premium = 40;
const soaring = 1050;

const symbolOf = (contract: Contract): string =>
  optionChain(ZOB).contracts.find((listed) => sameInstrument(listed, contract))?.symbol ?? "";
const nameOf = (contract: Contract): string => tseName(ZOB.underlying.name, contract);
const strikesAt = (market: MarketState): Amount[] => strikesOf(optionChain(market).contracts);
const highestAt = (market: MarketState): Amount => strikesAt(market).pop() ?? "0";
const afterRally = { ...ZOB, price: amount(soaring) };

const names = (state: BuildViewState): LessonReading[] => [
  reading("symbol", "symbol", symbolOf(optionAt(state).instrument)),
  reading("name", "symbol", nameOf(optionAt(state).instrument)),
];

const rulebook = choice("rulebook", [ZOB.rules.id, salamRulebook, oldRulebook], {
  get: (state: SpecificationViewState) => state.rulebook,
  set: (state, id) => ({ ...state, rulebook: id }),
});
const costUnder = (on: MarketState): Decimal =>
  costOf(holding(on, option(on, "long", "call", priceOf(on), { premium })));
const [, secondBand] = ZOB.rules.contract.ladder.value;

export const lesson: Lesson = {
  figures: {
    symbol: symbolOf(target.instrument),
    counter: symbolOf(target.instrument).replace(/\D/g, ""),
    name: nameOf(target.instrument),
    strike: target.instrument.strike,
    putSymbol: symbolOf({ ...target.instrument, type: "put" }),
    premium,
    size: target.instrument.size,
    cost: costUnder(ZOB),
    oldSize: KHODRO.rules.contract.size.value,
    oldCost: costUnder(KHODRO),
    highest: highestAt(ZOB),
    soaring,
    newHighest: highestAt(afterRally),
    bandFrom: secondBand?.from ?? 0,
    bandStep: secondBand?.step ?? 0,
  },
  steps: [
    experiment({
      id: "symbol",
      state: chart(holding(ZOB, first)),
      controls: [strikeHandle(0, [200, 1000, 100])],
      goal: { strike: Number(target.instrument.strike) },
      watch: names,
    }),
    experiment({
      id: "family",
      state: chart(holding(ZOB, target)),
      showsViewFirst: true,
      controls: [optionType],
      goal: { type: "put" },
      watch: names,
    }),
    experiment<SpecificationViewState>({
      id: "specification",
      state: { view: "specification", rulebook: ZOB.rules.id, items: ["size", "style", "order"] },
      controls: [rulebook],
      goal: { rulebook: oldRulebook },
    }),
    experiment({
      id: "listing",
      state: chart(holding(ZOB, withFixedPrice(target)), { prices: { min: 150, max: 1350 } }),
      controls: [todayPrice([500, soaring, 50])],
      goal: { "today-price": soaring },
      watch: ({ document }) => [
        reading("strikes", "number", strikesAt(document.market).length),
        reading("highest", "money", highestAt(document.market)),
      ],
    }),
    practice("read-name"),
  ],
};
