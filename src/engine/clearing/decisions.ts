import { amount, type Calculation, total } from "../core/index.ts";
import { ledgerAfter } from "./balances.ts";
import type { ExerciseRequest, ExpiryScenario, Series } from "./scenario.ts";
import { openBooks } from "./series-book.ts";
import { type SettledExpiry, settle } from "./settle.ts";
import { moneynessOn, settlementAmounts } from "./settlement-amounts.ts";
import { expiryStatement } from "./statement.ts";

export type DecisionChoice =
  "none" | "wait" | "cash" | "cash-then-physical" | "physical" | "agree" | "decline" | "funded" | "unfunded";

/** Something that a party decides once a day's price is known. */
export interface Decision {
  id: string;
  day: number;
  kind: "request" | "consent" | "funding";
  /** The series in question and the party's contracts in it; absent for funding. */
  series?: Series;
  contracts?: number;
  choices: readonly DecisionChoice[];
  /** Taken where another choice would have led here and the player was never asked. */
  usual: DecisionChoice;
}

export type DecisionAnswers = ReadonlyMap<string, DecisionChoice>;

/** Every decision that a party may meet, in order. Nobody decides anything about a halted underlying. */
function decisionsOf(expiry: ExpiryScenario, account: string): Decision[] {
  if (expiry.underlying.halted) return [];
  const procedure = expiry.rules.expiry.procedure.value;
  const decisions: Decision[] = [];
  for (const { series, positions } of openBooks(expiry)) {
    const net = positions.get(account)?.net ?? 0;
    const contracts = Math.abs(net);
    const inTheMoney = (day: number): boolean => moneynessOn(expiry, series, day) === "in";
    const add = (
      day: number,
      kind: Decision["kind"],
      choices: DecisionChoice[],
      usual: DecisionChoice,
    ): void => {
      decisions.push({ id: `${day}:${series.id}`, day, kind, series, contracts, choices, usual });
    };
    const forCash = procedure === "two-days" ? -1 : 0;
    const cashIsOpen = procedure !== "into-futures" && inTheMoney(forCash);
    if (net < 0 && cashIsOpen) add(forCash, "consent", ["agree", "decline"], "decline");
    if (net <= 0) continue;
    if (cashIsOpen && forCash < 0) add(forCash, "request", ["cash", "wait"], "wait");
    const inCash: DecisionChoice[] = cashIsOpen && forCash === 0 ? ["cash-then-physical", "cash"] : [];
    add(0, "request", ["physical", ...inCash, "none"], inTheMoney(0) ? "physical" : "none");
  }
  decisions.push({
    id: "funding",
    day: 0,
    kind: "funding",
    choices: ["funded", "unfunded"],
    usual: "funded",
  });
  return decisions.sort((a, b) => a.day - b.day);
}

function requestFor(account: string, decision: Decision, choice: DecisionChoice): ExerciseRequest[] {
  const series = decision.series?.id;
  if (series === undefined) return [];
  if (choice === "agree") return [{ account, series, settlement: "cash-then-physical" }];
  if (choice === "physical") return [{ account, series, settlement: choice, outOfMoney: true }];
  return choice === "cash" || choice === "cash-then-physical"
    ? [{ account, series, settlement: choice }]
    : [];
}

/** The scenario with the party's own requests and funds replaced by these choices. */
function withAnswers(
  expiry: ExpiryScenario,
  account: string,
  decisions: readonly Decision[],
  answers: DecisionAnswers,
): ExpiryScenario {
  const own = decisions.flatMap((decision) =>
    requestFor(account, decision, answers.get(decision.id) ?? decision.usual),
  );
  // Funding is decided on expiry day, when the fees of the day before have already been met.
  const spent = decisions.map(({ id, day, series, contracts = 0 }) =>
    day < 0 && series && answers.get(id) === "cash"
      ? settlementAmounts(expiry, series).amount("fee", contracts * series.size)
      : 0,
  );
  const funds =
    answers.get("funding") === "unfunded"
      ? { cash: amount(total(spent)), shares: 0 }
      : { cash: undefined, shares: undefined };
  return {
    ...expiry,
    accounts: expiry.accounts.map((party) => (party.id === account ? { ...party, ...funds } : party)),
    requests: [...expiry.requests.filter((request) => request.account !== account), ...own],
  };
}

export interface RolePlay {
  expiry: ExpiryScenario;
  result: SettledExpiry;
  /** The next thing to decide, and the step at which the run waits for it. */
  pending?: { decision: Decision; step: number };
}

/** Runs a scenario with one party's decisions in the player's hands, as far as they have been made. */
export function playRole(scenario: ExpiryScenario, account: string, answers: DecisionAnswers): RolePlay {
  const decisions = decisionsOf(scenario, account);
  const expiry = withAnswers(scenario, account, decisions, answers);
  const result = settle(expiry);
  const asksDelivery = expiry.requests.some(
    (request) => request.account === account && request.settlement !== "cash",
  );
  for (const decision of decisions) {
    if (answers.has(decision.id)) continue;
    const step = result.steps.findIndex(({ kind, day }) => kind === "price" && day === decision.day);
    const { contracts } = ledgerAfter(result.steps, step).of(account);
    const matters =
      decision.series === undefined
        ? [...contracts.values()].some((count) => count.lt(0) || (count.gte(1) && asksDelivery))
        : contracts.get(decision.series.id)?.abs().gte(1);
    if (matters) return { expiry, result, pending: { decision, step } };
  }
  return { expiry, result };
}

export interface Alternative {
  choice: DecisionChoice;
  chosen: boolean;
  value: Calculation;
}

/** For each decision that was made, what expiry would have brought under each choice, the others unchanged. */
export function alternativesOf(
  scenario: ExpiryScenario,
  account: string,
  answers: DecisionAnswers,
): { decision: Decision; alternatives: Alternative[] }[] {
  const decisions = decisionsOf(scenario, account);
  return decisions
    .filter(({ id }) => answers.has(id))
    .map((decision) => ({
      decision,
      alternatives: decision.choices.map((choice) => {
        const expiry = withAnswers(scenario, account, decisions, new Map(answers).set(decision.id, choice));
        const { value } = expiryStatement(expiry, settle(expiry).steps, account);
        return { choice, chosen: choice === answers.get(decision.id), value };
      }),
    }));
}
