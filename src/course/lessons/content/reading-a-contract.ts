import { amount, type Decimal } from "../../../engine/core/index.ts";
import { sameContract, tseName } from "../../../engine/instruments/index.ts";
import { boardOf, strikesOf } from "../../../engine/market/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import type { OptionLeg, Strategy } from "../../../engine/strategies/index.ts";
import type { BuildViewState, SpecificationViewState } from "../experiment-state.ts";
import { chart, optionAt, optionType, strikeHandle, todayPrice } from "../kit/build.ts";
import { choice } from "../kit/controls.ts";
import { costOf, holding, KHODRO, option, priceOf, withFixedPremium, ZOB } from "../kit/positions.ts";
import { reading } from "../kit/readings.ts";
import { experiment, type Lesson, type LessonReading, practice } from "../lesson.ts";

const [first, target] = [option(ZOB, "long", "call", 300), option(ZOB, "long", "call", 600)];
const [salamRulebook, oldRulebook] = ["tse-1401", KHODRO.rulebook];
const premium = 40;
const soaring = 1050;

const symbolOf = (leg: OptionLeg): string =>
  boardOf(ZOB).contracts.find((listed) => sameContract(listed, leg))?.symbol ?? "";
const nameOf = (leg: OptionLeg): string => tseName(ZOB.underlying.name, leg);
const strikesAt = (strategy: Strategy): string[] => strikesOf(boardOf(strategy).contracts);
const highestAt = (strategy: Strategy): string => strikesAt(strategy).pop() ?? "0";
const afterRally = { ...ZOB, underlying: { ...ZOB.underlying, price: amount(soaring) } };

const names = (state: BuildViewState): LessonReading[] => [
  reading("symbol", "symbol", symbolOf(optionAt(state))),
  reading("name", "symbol", nameOf(optionAt(state))),
];

const rulebook = choice("rulebook", [ZOB.rulebook, salamRulebook, oldRulebook], {
  get: (state: SpecificationViewState) => state.rulebook,
  set: (state, id) => ({ ...state, rulebook: id }),
});
const costUnder = (on: Strategy): Decimal =>
  costOf(holding(on, option(on, "long", "call", priceOf(on), { premium })));
const [, secondBand] = rulesOf(ZOB).contract.ladder.value;

export const lesson: Lesson = {
  figures: {
    symbol: symbolOf(target),
    counter: symbolOf(target).replace(/\D/g, ""),
    name: nameOf(target),
    strike: target.strike,
    putSymbol: symbolOf({ ...target, type: "put" }),
    premium,
    size: target.size,
    cost: costUnder(ZOB),
    oldSize: rulesOf(KHODRO).contract.size.value,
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
      goal: { strike: Number(target.strike) },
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
      state: { view: "specification", rulebook: ZOB.rulebook, items: ["size", "style", "order"] },
      controls: [rulebook],
      goal: { rulebook: oldRulebook },
    }),
    experiment({
      id: "listing",
      state: chart(holding(ZOB, withFixedPremium(target)), { prices: { min: 150, max: 1350 } }),
      controls: [todayPrice([500, soaring, 50])],
      goal: { "today-price": soaring },
      watch: ({ document }) => [
        reading("strikes", "number", strikesAt(document).length),
        reading("highest", "money", highestAt(document)),
      ],
    }),
    practice("read-name"),
  ],
};
