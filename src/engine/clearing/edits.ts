import type { Rulebook } from "../rules/index.ts";
import type { ExpiryScenario } from "./scenario.ts";

export type ExpiryList = "series" | "accounts" | "trades" | "requests";

export function changeEntry<List extends ExpiryList>(
  expiry: ExpiryScenario,
  list: List,
  index: number,
  change: Partial<ExpiryScenario[List][number]>,
): ExpiryScenario {
  return {
    ...expiry,
    [list]: expiry[list].map((entry, at) => (at === index ? { ...entry, ...change } : entry)),
  };
}

/** A party or a series takes its trades and requests with it. */
export function removeEntry(expiry: ExpiryScenario, list: ExpiryList, index: number): ExpiryScenario {
  const series = list === "series" ? expiry.series[index]?.id : undefined;
  const party = list === "accounts" ? expiry.accounts[index]?.id : undefined;
  const rest = { ...expiry, [list]: expiry[list].filter((_, at) => at !== index) };
  return {
    ...rest,
    trades: rest.trades.filter(
      (trade) => trade.series !== series && trade.buyer !== party && trade.seller !== party,
    ),
    requests: rest.requests.filter((request) => request.series !== series && request.account !== party),
  };
}

/** Trades are oldest first, which decides time priority and tracking. */
export function moveTradeEarlier(expiry: ExpiryScenario, index: number): ExpiryScenario {
  const trades = [...expiry.trades];
  trades.splice(index - 1, 0, ...trades.splice(index, 1));
  return { ...expiry, trades };
}

/** A, B, … Z, A2, B2, …: the first that is free. */
function freeId(entries: readonly { id: string }[]): string {
  const taken = new Set(entries.map(({ id }) => id));
  for (let place = 0; ; place++) {
    const id = String.fromCharCode(65 + (place % 26)) + (place < 26 ? "" : Math.floor(place / 26) + 1);
    if (!taken.has(id)) return id;
  }
}

/** The scenario with a sensible new entry, or `null` when there is nothing yet for it to refer to. */
export function addEntry(expiry: ExpiryScenario, list: ExpiryList): ExpiryScenario | null {
  const { series, accounts, trades, requests } = expiry;
  if (list === "accounts") return { ...expiry, accounts: [...accounts, { id: freeId(accounts) }] };
  const lastSeries = series[series.length - 1];
  if (list === "series") {
    const { strike = expiry.underlying.price, size = expiry.rules.contract.size.value } = lastSeries ?? {};
    const type = lastSeries?.type === "call" ? "put" : "call";
    return { ...expiry, series: [...series, { id: freeId(series), type, strike, size }] };
  }
  const [first, last] = [accounts[0], accounts[accounts.length - 1]];
  if (!lastSeries || !first || !last || first === last) return null;
  if (list === "trades") {
    return {
      ...expiry,
      trades: [...trades, { series: lastSeries.id, buyer: first.id, seller: last.id, count: 1 }],
    };
  }
  const asked = new Set(requests.map(({ account, series: id }) => JSON.stringify([account, id])));
  const silent = trades.find(({ buyer, series: id }) => !asked.has(JSON.stringify([buyer, id])));
  const request = { account: silent?.buyer ?? first.id, series: silent?.series ?? lastSeries.id };
  return { ...expiry, requests: [...requests, { ...request, settlement: "physical" }] };
}

/** Series of the old rulebook's usual size take the new one's, and what only the old market knew is dropped. */
export function changeRulebook(expiry: ExpiryScenario, after: Rulebook): ExpiryScenario {
  const before = expiry.rules;
  const size = (own: number): number =>
    own === before.contract.size.value ? after.contract.size.value : own;
  const changed = {
    ...expiry,
    rules: after,
    series: expiry.series.map((one) => ({ ...one, size: size(one.size) })),
  };
  if (before.underlying.name === after.underlying.name) return changed;
  return {
    ...changed,
    underlying: { name: expiry.underlying.name, price: expiry.underlying.price },
    accounts: expiry.accounts.map(({ id, name, cash }) => ({ id, name, cash })),
    futuresExpiry: undefined,
    futuresMargin: undefined,
    fees: { charged: expiry.fees.charged },
  };
}
