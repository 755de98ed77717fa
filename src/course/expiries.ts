import {
  type ClearingAccount,
  type ExpiryScenario,
  type Series,
  type Settlement,
  scenarioOf,
} from "../engine/clearing/index.ts";
import { amount, type Numeric, sumOf } from "../engine/core/index.ts";
import type { Contract } from "../engine/instruments/index.ts";
import type { MarketState } from "../engine/market/index.ts";
import type { Trade } from "../engine/portfolio/index.ts";
import { NO_FEES } from "../engine/rules/index.ts";

// Expiry scenarios of one series, for both lessons and exercises.

export const seriesIn = ({ series }: ExpiryScenario): Series => series[0] as Series;

export type TradeRow<Party = string> = readonly [buyer: Party, seller: Party, count: number];

/** An expiry scenario at a final price, with no exercise requests yet. */
export function exampleExpiry(
  on: MarketState,
  { instrument: contract }: Trade<Contract>,
  price: Numeric,
  trades: TradeRow[],
): ExpiryScenario {
  const deals = trades.map(([buyer, seller, count]) => ({ contract, buyer, seller, count }));
  return scenarioOf({ ...on, price: amount(price) }, NO_FEES, deals);
}

export type RequestChoice = Settlement | "none";

export function withRequests(expiry: ExpiryScenario, choices: Record<string, RequestChoice>): ExpiryScenario {
  const others = expiry.requests.filter(({ account }) => !(account in choices));
  const made = Object.entries(choices).flatMap(([account, settlement]) =>
    settlement === "none" ? [] : [{ account, series: seriesIn(expiry).id, settlement }],
  );
  return { ...expiry, requests: [...others, ...made] };
}

export function withFunds(
  expiry: ExpiryScenario,
  id: string,
  funds: Omit<ClearingAccount, "id">,
): ExpiryScenario {
  return {
    ...expiry,
    accounts: expiry.accounts.map((party) => (party.id === id ? { ...party, ...funds } : party)),
  };
}

/** The contracts that a party bought or sold. */
export function tradedBy({ trades }: ExpiryScenario, id: string): number {
  return sumOf(trades.filter(({ buyer, seller }) => buyer === id || seller === id).map(({ count }) => count));
}
