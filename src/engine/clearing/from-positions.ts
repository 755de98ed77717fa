import { type Amount, groupedBy } from "../core/index.ts";
import { type Contract, instrumentId } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import type { Quantity } from "../portfolio/index.ts";
import type { FeeSettings, Rulebook } from "../rules/index.ts";
import type { ClearingAccount, ExerciseRequest, ExpiryScenario, Series, Settlement } from "./scenario.ts";

/** Contracts that one party bought from another. */
export interface Deal {
  contract: Contract;
  buyer: string;
  seller: string;
  count: number;
}

export function seriesOf(contract: Contract): Series {
  return { id: instrumentId(contract), type: contract.type, strike: contract.strike, size: contract.size };
}

/** The expiry of deals in one month, at the market's price. Every party is funded, and none has sent a request. */
export function scenarioOf(market: MarketState, fees: FeeSettings, deals: readonly Deal[]): ExpiryScenario {
  const parties = new Set(deals.flatMap(({ buyer, seller }) => [buyer, seller]));
  return {
    rules: market.rules,
    date: deals[0]?.contract.expiry ?? market.date,
    underlying: { ...market.underlying, price: market.price },
    seed: 1,
    fees,
    series: groupedBy(deals, ({ contract }) => instrumentId(contract)).map(([{ contract }]) =>
      seriesOf(contract),
    ),
    accounts: [...parties].map((id) => ({ id })),
    trades: deals.map(({ contract, ...deal }) => ({ series: instrumentId(contract), ...deal })),
    requests: [],
  };
}

/** What the buyer and the writer of one series do at expiry. */
export interface ExerciseChoice {
  /** The buyer's. */
  request: Settlement | "none";
  /** All of the position unless given. */
  count?: number;
  outOfMoney?: boolean;
  writerAgrees?: boolean;
}

export interface ExpiringPosition extends Quantity<Contract> {
  choice: ExerciseChoice;
}

/** The holder of these positions against one counterparty, who has the other side of each. */
export function twoPartyScenario(
  market: MarketState,
  fees: FeeSettings,
  positions: readonly ExpiringPosition[],
  [holder, counterparty]: readonly [ClearingAccount, ClearingAccount],
): ExpiryScenario {
  const requests: ExerciseRequest[] = [];
  const deals = positions.map(({ instrument: contract, count: held, choice }): Deal => {
    const [buyer, seller] = held > 0 ? [holder.id, counterparty.id] : [counterparty.id, holder.id];
    const { request, count, outOfMoney, writerAgrees } = choice;
    const series = instrumentId(contract);
    if (request !== "none") requests.push({ account: buyer, series, settlement: request, count, outOfMoney });
    if (writerAgrees) requests.push({ account: seller, series, settlement: "cash-then-physical" });
    return { contract, buyer, seller, count: Math.abs(held) };
  });
  return { ...scenarioOf(market, fees, deals), accounts: [holder, counterparty], requests };
}

/** A party with a signed count of the underlying. Given `cash`, it has that and its own shares, and no more. */
export function partyHolding(
  rules: Rulebook,
  id: string,
  underlying: number,
  cash?: Amount,
): ClearingAccount {
  const { paidInFull } = rules.underlying;
  return {
    id,
    ...(!paidInFull && { futures: { near: underlying, far: 0 } }),
    ...(cash !== undefined && { cash, shares: paidInFull ? Math.max(underlying, 0) : 0 }),
  };
}
