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
import {
  type Amount,
  amount,
  type Calculation,
  dec,
  difference,
  given,
  sum,
} from "../../../engine/core/index.ts";
import { seriesIn } from "../../expiries.ts";
import { finalPriceFact, money, quantity, table, typeName } from "../givens.ts";
import { type GivenTable, type Phrase, type Problem, phrase } from "../problem.ts";
import type { Rng } from "../rng.ts";
import { figure } from "../tasks.ts";
import { priceNear } from "./teacher-position.ts";

/** Multiplies every trade, request and holding by `times`, sets the price and turns fees off. */
function scaled(expiry: ExpiryScenario, times: number, price: Amount): ExpiryScenario {
  const party = ({ cash, shares, futures, ...rest }: ClearingAccount): ClearingAccount => ({
    ...rest,
    ...(cash !== undefined && { cash: amount(dec(cash).times(times)) }),
    ...(shares !== undefined && { shares: shares * times }),
    ...(futures && { futures: { near: futures.near * times, far: futures.far * times } }),
  });
  return {
    ...expiry,
    fees: { ...expiry.fees, charged: false },
    underlying: { ...expiry.underlying, price },
    accounts: expiry.accounts.map(party),
    trades: expiry.trades.map((trade) => ({ ...trade, count: trade.count * times })),
    requests: expiry.requests.map((request) =>
      request.count ? { ...request, count: request.count * times } : request,
    ),
  };
}

function partyName(scenario: ExpiryScenario, id: string): Phrase {
  return phrase("say.name", { name: scenario.accounts.find((party) => party.id === id)?.name || id });
}

function seriesOf(scenario: ExpiryScenario, id: string): Series {
  return scenario.series.find((series) => series.id === id) as Series;
}

/** What each procedure's notice calls a request to take delivery. */
const DELIVERY = { "one-day": "physical", "two-days": "delivery", "into-futures": "exercise" };

function requestLabel(
  scenario: ExpiryScenario,
  { settlement, outOfMoney, fraction }: ExerciseRequest,
): Phrase {
  const kind = settlement === "physical" ? DELIVERY[scenario.rules.expiry.procedure.value] : settlement;
  const asked = phrase(`settlement.${kind}`);
  const consented = outOfMoney ? phrase("consent.outOfMoney", { asked }) : asked;
  return fraction ? phrase("consent.fraction", { asked: consented }) : consented;
}

function tablesOf(scenario: ExpiryScenario): GivenTable[] {
  const series = (id: string): Phrase => {
    const { type, strike, size } = seriesOf(scenario, id);
    return phrase("say.series", { type: typeName(type), strike, size });
  };
  const enough = phrase("listing.enough");
  const { name, paidInFull } = scenario.rules.underlying;
  const trades = scenario.trades.map((trade) => [
    partyName(scenario, trade.buyer),
    partyName(scenario, trade.seller),
    quantity(trade.count),
    series(trade.series),
  ]);
  const requests = scenario.requests.map((request) => [
    partyName(scenario, request.account),
    requestLabel(scenario, request),
    request.count ? quantity(request.count) : phrase("listing.all"),
    series(request.series),
  ]);
  const holdings = scenario.accounts
    .filter(({ cash, shares, futures }) => (cash ?? shares ?? futures) !== undefined)
    .map(({ id, cash, shares, futures = { near: 0, far: 0 } }) => [
      partyName(scenario, id),
      cash === undefined ? enough : money(cash),
      paidInFull ? (shares === undefined ? enough : quantity(shares)) : phrase("say.months", futures),
    ]);
  return [
    table("trades", ["buyer", "writer", "contracts", "series"], trades),
    table("requests", ["party", "asks", "contracts", "series"], requests),
    table("holdings", ["party", "cash", name], holdings),
  ].filter(({ rows }) => rows.length > 0);
}

/** An account's net cash flow at expiry, itemised by payment. */
function cashChange(scenario: ExpiryScenario, account: string): Calculation {
  const received: Calculation[] = [];
  const paid: Calculation[] = [];
  for (const step of settle(scenario).steps) {
    if (step.kind !== "payment") continue;
    for (const transfer of step.transfers) {
      if (transfer.asset !== "cash" || accountOf(transfer) !== account) continue;
      const calculation = settlementAmounts(scenario, seriesOf(scenario, transfer.series)).explain(
        step.payment,
        transfer.units,
      );
      (transfer.from === null ? received : paid).push(calculation);
    }
  }
  return difference("exercise.cashChange", sum("exercise.received", received), sum("strategy.paid", paid));
}

/** Scales the teacher's scenario, and asks what one party pays or receives. */
export function teacherScenarioProblem(rng: Rng, original: ExpiryScenario): Problem {
  const scenario = scaled(original, rng.between(1, 6), priceNear(rng, original.underlying.price, 2));
  const { rules } = scenario;
  const { accounts } = settle(scenario);
  const moved = scenario.accounts.filter(({ id }) => accounts[id]?.cash !== "0");
  const { id } = rng.pick(moved.length > 0 ? moved : scenario.accounts);
  const { price, cashDayPrice, halted } = scenario.underlying;
  const working = cashChange(scenario, id);
  const everyoneAsks = scenario.trades.map(
    ({ buyer, series }): ExerciseRequest => ({ account: buyer, series, settlement: "physical" }),
  );
  const cashIf = (change: Partial<ExpiryScenario>): Amount | undefined =>
    settle({ ...scenario, ...change }).accounts[id]?.cash;
  return {
    rulebook: rules.id,
    variant: halted ? "halted" : undefined,
    values: {
      party: partyName(scenario, id),
      method: phrase(`method.${scenario.allocation ?? rules.expiry.allocation.value}`),
    },
    facts: [
      ...(cashDayPrice ? [given("expiry.cashDayPrice", cashDayPrice)] : []),
      finalPriceFact(price),
      ...(!rules.underlying.paidInFull ? [explainFuturesMargin(scenario, seriesIn(scenario))] : []),
    ],
    tables: tablesOf(scenario),
    working,
    scenario,
    ...figure("result", working.value, {
      "automatic-exercise": cashIf({ requests: [...scenario.requests, ...everyoneAsks] }),
    }),
  };
}
