import {
  accountOf,
  type ClearingAccount,
  type ExerciseRequest,
  type ExpiryScenario,
  explainFuturesMargin,
  type Series,
  settle,
  settlementAmounts,
} from "../../../engine/clearing/index.ts";
import { amount, type Calculation, dec, difference, given, sum } from "../../../engine/core/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import type { Dice } from "../dice.ts";
import { finalPriceFact, typeName } from "../markets.ts";
import { type Listing, type Phrase, type Problem, say } from "../problem.ts";
import { figure, money, quantity } from "../tasks.ts";
import { priceNear } from "./own-position.ts";

/** Every position, request and holding so many times over, at a nearby price and without fees. */
function scaled(expiry: ExpiryScenario, times: number, price: string): ExpiryScenario {
  const party = ({ cash, shares, futures, ...rest }: ClearingAccount): ClearingAccount => ({
    ...rest,
    ...(cash !== undefined && { cash: amount(dec(cash).times(times)) }),
    ...(shares !== undefined && { shares: shares * times }),
    ...(futures && { futures: { near: futures.near * times, far: futures.far * times } }),
  });
  return {
    ...expiry,
    fees: false,
    underlying: { ...expiry.underlying, price },
    accounts: expiry.accounts.map(party),
    trades: expiry.trades.map((trade) => ({ ...trade, count: trade.count * times })),
    requests: expiry.requests.map((request) =>
      request.count ? { ...request, count: request.count * times } : request,
    ),
  };
}

function partyName(scene: ExpiryScenario, id: string): Phrase {
  return say("say.name", { name: scene.accounts.find((party) => party.id === id)?.name || id });
}

function seriesOf(scene: ExpiryScenario, id: string): Series {
  return scene.series.find((series) => series.id === id) as Series;
}

/** What each procedure's notice calls a request to take delivery. */
const DELIVERY = { "one-day": "physical", "two-days": "delivery", "into-futures": "exercise" };

function askedFor(scene: ExpiryScenario, { settlement, outOfMoney, fraction }: ExerciseRequest): Phrase {
  const kind = settlement === "physical" ? DELIVERY[rulesOf(scene).expiry.procedure.value] : settlement;
  const asked = say(`settlement.${kind}`);
  const consented = outOfMoney ? say("consent.outOfMoney", { asked }) : asked;
  return fraction ? say("consent.fraction", { asked: consented }) : consented;
}

function listingsOf(scene: ExpiryScenario): Listing[] {
  const series = (id: string): Phrase => {
    const { type, strike, size } = seriesOf(scene, id);
    return say("say.series", { type: typeName(type), strike, size });
  };
  const heads = (...keys: string[]): Phrase[] => keys.map((key) => say(`listing.${key}`));
  const enough = say("listing.enough");
  const onShares = rulesOf(scene).underlying === "shares";
  const listings = [
    {
      caption: say("listing.trades"),
      columns: heads("buyer", "writer", "contracts", "series"),
      rows: scene.trades.map((trade) => [
        partyName(scene, trade.buyer),
        partyName(scene, trade.seller),
        quantity(trade.count),
        series(trade.series),
      ]),
    },
    {
      caption: say("listing.requests"),
      columns: heads("party", "asks", "contracts", "series"),
      rows: scene.requests.map((request) => [
        partyName(scene, request.account),
        askedFor(scene, request),
        request.count ? quantity(request.count) : say("listing.all"),
        series(request.series),
      ]),
    },
    {
      caption: say("listing.holdings"),
      columns: heads("party", "cash", onShares ? "shares" : "futures"),
      rows: scene.accounts
        .filter(({ cash, shares, futures }) => (cash ?? shares ?? futures) !== undefined)
        .map(({ id, cash, shares, futures = { near: 0, far: 0 } }) => [
          partyName(scene, id),
          cash === undefined ? enough : money(cash),
          onShares ? (shares === undefined ? enough : quantity(shares)) : say("say.months", futures),
        ]),
    },
  ];
  return listings.filter(({ rows }) => rows.length > 0);
}

/** What expiry paid to an account, less what it took, payment by payment. */
function cashChange(scene: ExpiryScenario, account: string): Calculation {
  const received: Calculation[] = [];
  const paid: Calculation[] = [];
  for (const step of settle(scene).steps) {
    if (step.kind !== "payment") continue;
    for (const transfer of step.transfers) {
      if (transfer.asset !== "cash" || accountOf(transfer) !== account) continue;
      const term = settlementAmounts(scene, seriesOf(scene, transfer.series)).explain(
        step.payment,
        transfer.units,
      );
      (transfer.from === null ? received : paid).push(term);
    }
  }
  return difference("exercise.cashChange", sum("exercise.received", received), sum("strategy.paid", paid));
}

/** The teacher's expiry with numbers of the learner's own: what one party pays or receives. */
export function ownScenario(dice: Dice, original: ExpiryScenario): Problem {
  const scene = scaled(original, dice.between(1, 6), priceNear(dice, original.underlying.price, 2));
  const rules = rulesOf(scene);
  const { accounts } = settle(scene);
  const moved = scene.accounts.filter(({ id }) => accounts[id]?.cash !== "0");
  const { id } = dice.pick(moved.length > 0 ? moved : scene.accounts);
  const { price, cashDayPrice, halted } = scene.underlying;
  const working = cashChange(scene, id);
  const everyoneAsks = scene.trades.map(
    ({ buyer, series }): ExerciseRequest => ({ account: buyer, series, settlement: "physical" }),
  );
  const cashIf = (change: Partial<ExpiryScenario>): string | undefined =>
    settle({ ...scene, ...change }).accounts[id]?.cash;
  return {
    rulebook: rules.id,
    variant: halted ? "halted" : undefined,
    values: {
      party: partyName(scene, id),
      method: say(`method.${scene.allocation ?? rules.expiry.allocation.value}`),
    },
    facts: [
      ...(cashDayPrice ? [given("expiry.cashDayPrice", cashDayPrice)] : []),
      finalPriceFact(price),
      ...(rules.underlying === "futures" ? [explainFuturesMargin(scene, scene.series[0] as Series)] : []),
    ],
    listings: listingsOf(scene),
    working,
    scene,
    ...figure("result", working.value, {
      "automatic-exercise": cashIf({ requests: [...scene.requests, ...everyoneAsks] }),
    }),
  };
}
