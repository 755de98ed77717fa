import { type ExpiryScenario, settle } from "../../../engine/clearing/index.ts";
import { dec, sum } from "../../../engine/core/index.ts";
import { instrumentId } from "../../../engine/instruments/index.ts";
import { tse1395 } from "../../../engine/rules/index.ts";
import { type TradeRow, tradedBy, withFunds } from "../../expiries.ts";
import { unitsOf } from "../../positions.ts";
import { finalPriceFact, quantity, ratioFact, sizeFact, table } from "../givens.ts";
import { exampleMarket, type MarketDraw, onMarket, priceInMoney, saffronMarket, TYPES } from "../markets.ts";
import { type ExerciseAnswer, type ExerciseGenerator, phrase } from "../problem.ts";
import { expiryAmong, nameOf, type Person, paymentOn, twoPartyExpiry } from "../scenarios.ts";
import { type ByMistake, distractorsOf, figure } from "../tasks.ts";

const marketOf1395: MarketDraw = (rng, setting) => exampleMarket(rng, setting, tse1395);

export const matching: ExerciseGenerator = onMarket(marketOf1395, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), "long", 0);
  const randomCount = (): number => 5 * rng.between(2, 12);
  const [cash, either, physical, consent] = [randomCount(), randomCount(), randomCount(), randomCount()];
  if (consent === cash || consent >= cash + either) return undefined;
  const rest = cash + either + physical - consent;
  // Reza sells to all three buyers, and passes part of his obligation on to Kaveh.
  const trades: TradeRow<Person>[] = [
    ["sara", "reza", cash],
    ["mina", "reza", either],
    ["nima", "reza", physical],
    ["reza", "kaveh", consent],
  ];
  const scenario = expiryAmong(market, leg, priceInMoney(rng, market, leg), trades, {
    sara: "cash",
    mina: "cash-then-physical",
    nima: "physical",
    kaveh: "cash-then-physical",
  });
  const outcome = settle(scenario).series[instrumentId(leg.instrument)];
  if (!outcome) return undefined;
  const row = (person: Person, role: string, settlement: string, count: number) => [
    phrase(`role.${role}`, { name: nameOf(person) }),
    phrase(`settlement.${settlement}`),
    quantity(count),
  ];
  const rows = [
    row("sara", "buyer", "cash", cash),
    row("mina", "buyer", "cash-then-physical", either),
    row("nima", "buyer", "physical", physical),
    row("kaveh", "writer", "cash-then-physical", consent),
    row("reza", "writer", "physical", rest),
  ];
  return {
    values: { ...outcome },
    tables: [table("requests", ["party", "asks", "contracts"], rows)],
    scenario,
    ...figure("contracts", outcome.physical, {
      "consent-is-cash": physical,
      "cash-only-delivered": outcome.physical + outcome.lapsed,
      "skipped-second-round": either + physical,
    }),
  };
});

const METHODS = ["pro-rata", "time", "tracking"] as const;
const WRITERS = ["kaveh", "reza", "nima"] as const;
/** Trade sizes in tenths of the open interest, so that pro rata shares are whole numbers. */
const LOTS = [
  [1, 2, 3, 4],
  [1, 1, 3, 5],
  [2, 2, 3, 3],
  [1, 2, 2, 5],
];

export const whoIsAssigned: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), "long", 0);
  const scale = rng.pick([10, 10, 20, 30]);
  const sellers = rng.shuffled([...WRITERS, rng.pick(WRITERS)]);
  const buyers = rng.shuffled(["sara", "sara", "mina", "mina"] as const);
  const trades = rng
    .shuffled(rng.pick(LOTS))
    .map((lot, index) => [buyers[index] as Person, sellers[index] as Person, lot * scale] as const);
  const allocation = rng.pick(METHODS);
  const price = priceInMoney(rng, market, leg);
  const scenario = { ...expiryAmong(market, leg, price, trades, { sara: "physical" }), allocation };
  const assignedIn = (expiry: ExpiryScenario): ExerciseAnswer => {
    const { accounts } = settle(expiry);
    return WRITERS.map((writer) => accounts[writer]?.assigned[instrumentId(leg.instrument)] ?? 0);
  };
  const byMistake: ByMistake<ExpiryScenario> = {};
  for (const other of METHODS)
    if (other !== allocation) byMistake[`used-${other}`] = { ...scenario, allocation: other };
  if (allocation === "time")
    byMistake["newest-first"] = { ...scenario, trades: [...scenario.trades].reverse() };
  const total = tradedBy(scenario, "sara");
  const rows = trades.map(([buyer, seller, count]) => [nameOf(buyer), nameOf(seller), quantity(count)]);
  return {
    variant: allocation,
    values: { total, open: 10 * scale, buyer: nameOf("sara") },
    tables: [table("trades", ["buyer", "writer", "contracts"], rows)],
    scenario,
    task: {
      form: "allocate",
      total,
      writers: WRITERS.map((writer) => ({ name: nameOf(writer), held: tradedBy(scenario, writer) })),
    },
    right: assignedIn(scenario),
    distractors: distractorsOf(byMistake, assignedIn),
  };
});

const eitherMarket: MarketDraw = (rng, setting) =>
  (rng.chance(0.5) ? saffronMarket : exampleMarket)(rng, setting);

export const defaultPenalty: ExerciseGenerator = onMarket(eitherMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), "short", rng.between(-1, 1), rng.between(1, 5));
  const price = priceInMoney(rng, market, leg);
  const scenario = withFunds(twoPartyExpiry(market, leg, price, "physical"), "you", { cash: "0", shares: 0 });
  const [inMoney, penalty] = [paymentOn(scenario, leg, "default"), paymentOn(scenario, leg, "penalty")];
  const working = sum("exercise.defaultCost", [inMoney, penalty]);
  const { penalty: rate, penaltyBase } = market.rules.expiry;
  const otherBase = penaltyBase.value === "strike" ? price : leg.instrument.strike;
  return {
    variant: penaltyBase.value,
    position: market.holding(leg),
    facts: [sizeFact(market), finalPriceFact(price), ratioFact("expiry.penaltyRate", rate.value)],
    working,
    scenario,
    ...figure("rial", working.value, {
      "other-exchanges-penalty": dec(otherBase).times(rate.value).times(unitsOf(leg)).plus(inMoney.value),
      "forgot-penalty": inMoney.value,
      "forgot-difference": penalty.value,
      "forgot-size": dec(working.value).div(leg.instrument.size),
    }),
  };
});
