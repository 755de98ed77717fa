import {
  type ClearingStep,
  type ClearingTransfer,
  COUNTERPARTY,
  type ExpiringPosition,
  type ExpiryScenario,
  isCharge,
  type Payment,
  partyHolding,
  settle,
  settlementAmounts,
  twoPartyScenario,
} from "../clearing/index.ts";
import { type Amount, amount, type Calculation, Decimal, given, negated, sum } from "../core/index.ts";
import { type Contract, moneyness, UNDERLYING } from "../instruments/index.ts";
import { futuresMargin } from "../margin/index.ts";
import { type Position, tradeOf } from "../portfolio/index.ts";
import { depositShortfall, freeExcess, postRise } from "./posting.ts";
import type { ExpiryChoice } from "./run.ts";
import { expiring, type Simulator } from "./simulator.ts";
import { positionValue, sharesValue, underlyingHeld } from "./state.ts";
import { atClose, fill } from "./trades.ts";

export const LEARNER = "learner";

/** The learner against one counterparty, who is always funded and exercises whatever is in the money. */
function monthScenario(
  { run, rules, today, state }: Simulator,
  held: readonly Position<Contract>[],
  choice: ExpiryChoice,
): ExpiryScenario {
  const cash = choice.cash && rules.underlying.cashSettlement;
  // Yesterday's price, in today's terms should a corporate action lie between.
  const cashDayPrice = today.reference;
  const prices =
    cash && rules.expiry.procedure.value === "two-days" ? [today.price, cashDayPrice] : [today.price];
  const positions = held.map(({ instrument, count }): ExpiringPosition => {
    const exercised =
      (count < 0 || choice.exercise) && prices.some((price) => moneyness(rules, instrument, price) === "in");
    const request = !exercised ? "none" : cash ? "cash-then-physical" : "physical";
    return { instrument, count, choice: { request, writerAgrees: exercised && cash } };
  });
  const learner = partyHolding(
    rules,
    LEARNER,
    underlyingHeld(state),
    choice.funded ? undefined : amount(Decimal.max(state.cash, 0)),
  );
  const scenario = twoPartyScenario(state.market, run.book.fees, positions, [learner, { id: COUNTERPARTY }]);
  return {
    ...scenario,
    holidays: run.holidays,
    underlying: { ...scenario.underlying, cashDayPrice, halted: today.halted },
  };
}

/** One of the learner's transfers at expiry, with its working and the strike of its series. */
type Owed = ClearingTransfer & { term: Calculation; strike: Amount };

function learnersPart(scenario: ExpiryScenario, steps: readonly ClearingStep[]): Owed[] {
  return scenario.series.flatMap((series) => {
    const amounts = settlementAmounts(scenario, series);
    return steps
      .flatMap(({ transfers }) => transfers)
      .filter((moved) => moved.series === series.id && moved.asset !== "contracts")
      .filter(({ from, to }) => from === LEARNER || to === LEARNER)
      .map((moved) => ({
        ...moved,
        strike: series.strike,
        term: amounts.explain(moved.reason as Payment, moved.units),
      }));
  });
}

/** Buys the shares and brings in the money that are to be handed over. Receipts fund none of it. */
function fund(sim: Simulator, owed: readonly Owed[], steps: readonly ClearingStep[]): void {
  const handedOver = (asset: Owed["asset"]): Calculation[] =>
    owed.filter((moved) => moved.from === LEARNER && moved.asset === asset).map(({ term }) => term);
  const shares = handedOver("shares").reduce((count, { value }) => count + Number(value), 0);
  if (shares > 0 && shares > underlyingHeld(sim.state)) {
    fill(sim, [atClose(sim, { instrument: UNDERLYING, count: shares - underlyingHeld(sim.state) })]);
  }
  const newFutures = steps
    .flatMap((step) => (step.kind === "cover" ? step.lines : []))
    .reduce((count, { account, cash }) => count + (account === LEARNER ? cash : 0), 0);
  const due = [...handedOver("cash"), ...futuresMargin(sim.state.market, newFutures)];
  depositShortfall(sim, due.length > 0 ? sum("account.dueAtExpiry", due) : given("account.nothing", 0));
}

function post(sim: Simulator, { to, asset, reason, term, strike }: Owed): void {
  const cost = isCharge(reason);
  const other = cost ? "broker" : "market";
  const [giver, taker] = to === LEARNER ? ([other, "account"] as const) : (["account", other] as const);
  if (asset === "cash") sim.pay(giver, taker, term, cost ? "exercise-costs" : "settlement");
  else
    sim.deliver(
      tradeOf(UNDERLYING, Number(term.value) * (to === LEARNER ? 1 : -1), strike),
      "settlement",
      other,
      term,
    );
  if (cost || asset === "futures") return;
  const worth =
    asset === "cash"
      ? term
      : sharesValue("account.sharesValue", sim.rules, sim.today.price, Number(term.value));
  sim.gain(to === LEARNER ? worth : negated("account.givenUp", worth));
}

/** Takes the expiring month through the clearing house, and books what comes back. */
export function settleMonth(sim: Simulator, choice: ExpiryChoice): void {
  const held = expiring(sim);
  for (const position of held) {
    const worth = positionValue(position, sim.state.market);
    sim.deliver(tradeOf(position.instrument, -position.count, "0"), "expired");
    sim.gain(negated({ key: "account.expired", subject: worth.subject }, worth));
  }
  freeExcess(sim);

  const scenario = monthScenario(sim, held, choice);
  const { steps } = settle(scenario);
  const owed = learnersPart(scenario, steps);
  const before = sim.margin;
  if (choice.funded) fund(sim, owed, steps);
  for (const moved of owed) post(sim, moved);
  postRise(sim, before);
  freeExcess(sim);
  sim.update({ marginCall: undefined });
  sim.record({ kind: "expiry", choice, scenario });
}
