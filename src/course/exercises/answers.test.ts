import { expect, test } from "vitest";
import { readExample } from "../assignments/format.ts";
import { generateMany, SCENARIO, STRADDLE } from "./testing/fixtures.ts";
import { GENERATOR_VERSIONS } from "./versions.ts";

// Independent oracle: each answer is computed from the exercise's givens and the exchanges' rules,
// without the engine.

const fact = (it, key) => Number(it.facts.find((term) => term.key === key).value);
const legOf = (it) => numbers(it.position.book.trades.at(-1));
const numbers = (leg) => ({
  ...leg,
  ...leg.instrument,
  K: +leg.instrument.strike,
  P: +leg.price,
  n: leg.count,
  sign: leg.side === "long" ? 1 : -1,
});
const inMoney = ({ type, K }, S) => Math.max(type === "call" ? S - K : K - S, 0);
const final = (it) => fact(it, "strategy.finalPrice");
const cell = (phrase) => Number(phrase.values.value);
const perShare = (legs, S) =>
  legs
    .map(numbers)
    .reduce(
      (sum, leg) => sum + leg.sign * (leg.type === "underlying" ? S - leg.price : inMoney(leg, S) - leg.P),
      0,
    );
const sizeOf = (it) => (it.rulebook.startsWith("ime") ? 100 : 1000);
const drawn = (it) => it.task.prices.map((S) => perShare(it.position.book.trades, S) / it.task.step);

const FIGURES = {
  "premium-cost": (it) => legOf(it).P * fact(it, "strategy.size") * legOf(it).n,
  "time-value": (it) =>
    fact(it, "exercise.premium") -
    inMoney(
      { type: it.values.type.key.split(".")[1], K: fact(it, "strategy.strike") },
      fact(it, "margin.price"),
    ),
  profit: (it) => perShare(it.position.book.trades, final(it)) * 1000 * legOf(it).n,
  "hedged-profit": (it) => perShare(it.position.book.trades, final(it)) * 1000 * legOf(it).n,
  "break-even": (it) =>
    legOf(it).K +
    (it.variant.endsWith("call") ? 1 : -1) *
      it.position.book.trades.reduce((sum, leg) => sum + +leg.price, 0),
  "draw-payoff": drawn,
  "draw-strategy": drawn,
  "initial-margin"(it) {
    const [{ type, K, n }, S, C] = [legOf(it), fact(it, "margin.price"), fact(it, "margin.step")];
    const out = Math.max(type === "call" ? K - S : S - K, 0);
    const floor = it.rulebook === "tse-1405" && type === "call" ? S / 10 : K / 10;
    return (Math.floor((Math.max(S / 5 - out, floor) * sizeOf(it)) / C) + 1) * C * n;
  },
  "required-margin": (it) =>
    (fact(it, "exercise.initialToday") + fact(it, "margin.close") * 1000) * legOf(it).n,
  "margin-call"(it) {
    const [posted, required] = [fact(it, "exercise.posted"), fact(it, "exercise.requiredToday")];
    return 10 * posted < 7 * required ? required - posted : 0;
  },
  fees: (it) =>
    Math.round(
      it.variant === "trade" ? (legOf(it).P * legOf(it).n * 103) / 100 : legOf(it).K * legOf(it).n * 5,
    ),
  adjustment(it) {
    const K = fact(it, "strategy.strike");
    if (it.variant === "dividend") return K - fact(it, "adjustment.dividend");
    const strike = Math.round((K * fact(it, "adjustment.theoretical")) / fact(it, "adjustment.close"));
    return it.variant === "strike" ? strike : Math.round((1000 * K) / strike);
  },
  "position-limit"(it) {
    const together = it.values.type.key.endsWith("call") ? /long.call|short.put/ : /long.put|short.call/;
    return it.tables[0].rows.reduce(
      (room, [name, count]) => room - (together.test(name.key) ? cell(count) : 0),
      fact(it, "exercise.cap"),
    );
  },
  settlement: (it) =>
    (it.variant === "cash" ? inMoney(legOf(it), fact(it, "exercise.close")) : legOf(it).K) *
    1000 *
    legOf(it).n,
  matching(it) {
    const [cash, either, physical, consent] = it.tables[0].rows.map((row) => cell(row[2]));
    return physical + either - Math.max(consent - cash, 0);
  },
  "who-is-assigned"(it) {
    let left = it.task.total;
    const shares = it.tables[0].rows.map(([buyer, seller, contracts]) => {
      const count = cell(contracts);
      const oldest = Math.min(count, left);
      left -= oldest;
      const own = buyer.key === "people.sara" ? count : 0;
      return [
        seller.key,
        { time: oldest, tracking: own, "pro-rata": (count * it.task.total) / it.values.open }[it.variant],
      ];
    });
    return it.task.writers.map(({ name }) =>
      shares.reduce((sum, [key, count]) => sum + (key === name.key ? count : 0), 0),
    );
  },
  "default-penalty"(it) {
    const base = it.rulebook.startsWith("ime") ? final(it) : legOf(it).K;
    return ((100 * inMoney(legOf(it), final(it)) + base) * sizeOf(it) * legOf(it).n) / 100;
  },
  "futures-result": (it) =>
    perShare(it.position.book.trades, fact(it, "exercise.settlementPrice")) * 100 * legOf(it).n,
  "read-symbol": (it) => 10 * it.values.symbol.slice(7),
  "saffron-profit"(it) {
    const leg = legOf(it);
    return leg.sign * leg.n * (inMoney(leg, fact(it, "exercise.settlementPrice")) * 100 - leg.P);
  },
};

test.each(Object.entries(FIGURES))("%s agrees with the rules worked by hand", (kind, work) => {
  for (const it of GENERATOR_VERSIONS.flatMap((version) => generateMany(kind, 100, version)))
    expect(it.right.map((part) => part + 0)).toEqual([work(it)].flat().map((part) => part + 0));
});

const CHOICES = {
  obligation: (it) => ({ key: `duty.${legOf(it).side}.${legOf(it).type}` }),
  "close-position"(it) {
    const net = it.tables[0].rows.reduce(
      (sum, [side, count]) => sum + cell(count) * (side.key === "side.long" ? 1 : -1),
      0,
    );
    return {
      key: net > 0 ? "order.short" : "order.long",
      values: { contracts: Math.abs(net), type: it.values.type },
    };
  },
  "read-name": ({ values }) => ({
    values: {
      strike: values.name.split("-")[1],
      type: { key: `common:instrument.${values.symbol[0] === "ض" ? "call" : "put"}` },
    },
  }),
  moneyness(it) {
    const S = fact(it, "exercise.close");
    return { key: `common:moneyness.${S === legOf(it).K ? "at" : inMoney(legOf(it), S) > 0 ? "in" : "out"}` };
  },
  "gain-or-loss"(it) {
    const worth = inMoney(legOf(it), final(it));
    return { key: `outcome.${worth > legOf(it).P ? "gain" : worth > 0 ? "part" : "whole"}` };
  },
  "time-and-volatility"(it) {
    const dearer = it.variant === "volatility" && +it.values.to > it.values.from;
    return { key: dearer === (legOf(it).side === "long") ? "drift.better" : "drift.worse" };
  },
  "worst-loss"(it) {
    if (it.variant === "call") return { key: "common:unlimited" };
    const worst = Math.min(perShare(it.position.book.trades, 0), perShare(it.position.book.trades, 1e6));
    return { values: { value: String(-worst * 1000 * legOf(it).n) } };
  },
  "no-request"(it) {
    const { P, n } = legOf(it);
    if (it.variant !== "matched") return { key: "say.loss", values: { value: String(P * n * 1000) } };
    return {
      key: "say.gain",
      values: { value: String(perShare(it.position.book.trades, final(it)) * n * 1000) },
    };
  },
  "futures-exercise"(it) {
    const { type, side, strike, n } = legOf(it);
    const way = (type === "call") === (side === "long") ? "long" : "short";
    return { values: { side: { key: `common:side.${way}` }, price: strike, contracts: n } };
  },
};

test.each(Object.entries(CHOICES))("%s has the right option under the rules", (kind, work) => {
  for (const it of generateMany(kind, 100)) expect(it.task.options[it.right[0]]).toMatchObject(work(it));
});

test("the stages of expiry are in the notices' order", () => {
  const orders = generateMany("expiry-order", 30).map((it) =>
    it.right.map((card) => it.task.cards[card].key.split(".")[2]).join(" "),
  );
  expect(new Set(orders)).toEqual(
    new Set([
      "requests cash-only cash-first delivery shares money",
      "cash-requests cash delivery-requests delivery final",
      "requests buyer-cover delivery futures marking",
    ]),
  );
});

test("a teacher's straddle is asked in many sizes and at many prices", () => {
  const exercises = generateMany({ title: "", document: readExample(STRADDLE) }, 100);
  for (const it of exercises) {
    const shares = legOf(it).n * 1000;
    expect(it.right).toEqual([
      it.variant === "worst" ? 73 * shares : (Math.abs(final(it) - 500) - 73) * shares,
    ]);
  }
  expect(new Set(exercises.map(({ right }) => right[0])).size).toBeGreaterThan(50);
});

test("a teacher's expiry asks what one party pays, and diagnoses assuming automatic exercise", () => {
  for (const it of generateMany({ title: "", document: readExample(SCENARIO) }, 50)) {
    const strikeValue = 500 * 1000 * it.scenario.trades[0].count;
    const isWriter = it.values.party.values.name === "__proto__";
    expect(it.right).toEqual([isWriter ? strikeValue : -strikeValue]);
    if (isWriter)
      expect(it.distractors).toContainEqual({ mistake: "automatic-exercise", answer: [2 * strikeValue] });
  }
});
