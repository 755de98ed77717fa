import { type ExpiryScenario, settle } from "../../../engine/clearing/index.ts";
import { dec, given, sum } from "../../../engine/core/index.ts";
import { tse1395 } from "../../../engine/rules/index.ts";
import {
  finalPriceFact,
  marketOf,
  priceAtDepth,
  saffronMarket,
  sizeFact,
  someDepth,
  TYPES,
} from "../markets.ts";
import { type Answer, type Dealer, say } from "../problem.ts";
import { duel, nameOf, type Person, paymentOn, SERIES, sceneOf } from "../scenes.ts";
import { figure, quantity, type Slips, trapsOf } from "../tasks.ts";

export const matching: Dealer = (dice) => {
  const market = marketOf(dice, tse1395);
  const leg = market.option(dice.pick(TYPES), "long", 0);
  const some = (): number => 5 * dice.between(2, 12);
  const [cash, either, physical, consent] = [some(), some(), some(), some()];
  if (consent === cash || consent >= cash + either) return undefined;
  const rest = cash + either + physical - consent;
  // Reza sells to all three buyers, and passes part of his obligation on to Kaveh.
  const scene = sceneOf(market, leg, priceAtDepth(leg, someDepth(dice, market)), {
    trades: [
      ["sara", "reza", cash],
      ["mina", "reza", either],
      ["nima", "reza", physical],
      ["reza", "kaveh", consent],
    ],
    requests: [
      { account: "sara", settlement: "cash" },
      { account: "mina", settlement: "cash-then-physical" },
      { account: "nima", settlement: "physical" },
      { account: "kaveh", settlement: "cash-then-physical" },
    ],
  });
  const outcome = settle(scene).series[SERIES];
  if (!outcome) return undefined;
  const row = (person: Person, role: string, settlement: string, count: number) => [
    say(`role.${role}`, { name: nameOf(person) }),
    say(`settlement.${settlement}`),
    quantity(count),
  ];
  return {
    rulebook: market.rules.id,
    values: { ...outcome },
    listings: [
      {
        caption: say("listing.requests"),
        columns: [say("listing.party"), say("listing.asks"), say("listing.contracts")],
        rows: [
          row("sara", "buyer", "cash", cash),
          row("mina", "buyer", "cash-then-physical", either),
          row("nima", "buyer", "physical", physical),
          row("kaveh", "writer", "cash-then-physical", consent),
          row("reza", "writer", "physical", rest),
        ],
      },
    ],
    scene,
    ...figure("contracts", outcome.physical, {
      "consent-is-cash": physical,
      "cash-only-delivered": outcome.physical + outcome.lapsed,
      "skipped-second-round": either + physical,
    }),
  };
};

const METHODS = ["pro-rata", "time", "tracking"] as const;
const WRITERS = ["kaveh", "reza", "nima"] as const;
/** Tenths of the open interest, so that pro rata comes out whole. */
const LOTS = [
  [1, 2, 3, 4],
  [1, 1, 3, 5],
  [2, 2, 3, 3],
  [1, 2, 2, 5],
];

export const whoIsAssigned: Dealer = (dice) => {
  const market = marketOf(dice);
  const leg = market.option(dice.pick(TYPES), "long", 0);
  const scale = dice.pick([10, 10, 20, 30]);
  const sellers = dice.shuffled([...WRITERS, dice.pick(WRITERS)]);
  const buyers = dice.shuffled(["sara", "sara", "mina", "mina"] as const);
  const trades = dice
    .shuffled(dice.pick(LOTS))
    .map((lot, index) => [buyers[index] as Person, sellers[index] as Person, lot * scale] as const);
  const allocation = dice.pick(METHODS);
  const price = priceAtDepth(leg, someDepth(dice, market));
  const requests = [{ account: "sara", settlement: "physical" } as const];
  const scene = { ...sceneOf(market, leg, price, { trades, requests }), allocation };
  const assignedIn = (expiry: ExpiryScenario): Answer => {
    const { accounts } = settle(expiry);
    return WRITERS.map((writer) => accounts[writer]?.assigned[SERIES] ?? 0);
  };
  const tradedBy = (person: Person): number =>
    trades.reduce(
      (all, [buyer, seller, count]) => all + (buyer === person || seller === person ? count : 0),
      0,
    );
  const slips: Slips<ExpiryScenario> = {};
  for (const other of METHODS)
    if (other !== allocation) slips[`used-${other}`] = { ...scene, allocation: other };
  if (allocation === "time") slips["newest-first"] = { ...scene, trades: [...scene.trades].reverse() };
  const total = tradedBy("sara");
  return {
    rulebook: market.rules.id,
    variant: allocation,
    values: { total, open: 10 * scale, buyer: nameOf("sara") },
    listings: [
      {
        caption: say("listing.trades"),
        columns: [say("listing.buyer"), say("listing.writer"), say("listing.contracts")],
        rows: trades.map(([buyer, seller, count]) => [nameOf(buyer), nameOf(seller), quantity(count)]),
      },
    ],
    scene,
    task: {
      form: "allocate",
      total,
      writers: WRITERS.map((writer) => ({ name: nameOf(writer), held: tradedBy(writer) })),
    },
    right: assignedIn(scene),
    traps: trapsOf(slips, assignedIn),
  };
};

export const defaultPenalty: Dealer = (dice) => {
  const market = dice.chance(0.5) ? saffronMarket(dice) : marketOf(dice);
  const leg = market.option(dice.pick(TYPES), "short", dice.between(-1, 1), dice.between(1, 5));
  const price = priceAtDepth(leg, someDepth(dice, market));
  const funded = duel(market, leg, price, "physical");
  const accounts = funded.accounts.map((party) =>
    party.id === "you" ? { ...party, cash: "0", shares: 0 } : party,
  );
  const scene = { ...funded, accounts };
  const [inMoney, penalty] = [paymentOn(scene, leg, "default"), paymentOn(scene, leg, "penalty")];
  const working = sum("exercise.defaultCost", [inMoney, penalty]);
  const { penalty: rate, penaltyBase } = market.rules.expiry;
  const otherBase = penaltyBase.value === "strike" ? price : leg.strike;
  return {
    rulebook: market.rules.id,
    variant: penaltyBase.value,
    position: market.holding(leg),
    facts: [
      sizeFact(market),
      finalPriceFact(price),
      given({ key: "expiry.penaltyRate", unit: "ratio" }, rate.value),
    ],
    working,
    scene,
    ...figure("rial", working.value, {
      "other-exchanges-penalty": dec(otherBase)
        .times(rate.value)
        .times(leg.size * leg.count)
        .plus(inMoney.value),
      "forgot-penalty": inMoney.value,
      "forgot-difference": penalty.value,
      "forgot-size": dec(working.value).div(leg.size),
    }),
  };
};
