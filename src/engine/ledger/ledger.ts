import { type Decimal, dec, ZERO } from "../core/index.ts";
import type { Transfer } from "./transfer.ts";

/** What one party has received less what it has given. */
export interface Balances {
  cash: Decimal;
  shares: number;
  futures: number;
  /** By series; negative when short. */
  contracts: Map<string, Decimal>;
}

/** Every party's balances. Each transfer is posted to both of its ends, so all parties add up to nothing. */
export class Ledger<Party> {
  private readonly parties = new Map<Party, Balances>();

  of(party: Party): Balances {
    const balances = this.parties.get(party) ?? { cash: ZERO, shares: 0, futures: 0, contracts: new Map() };
    this.parties.set(party, balances);
    return balances;
  }

  post({ from, to, asset, amount, series = "" }: Transfer<Party, unknown>): void {
    const moved = dec(amount);
    for (const [party, change] of [
      [from, moved.neg()],
      [to, moved],
    ] as const) {
      const balances = this.of(party);
      if (asset === "cash") balances.cash = balances.cash.plus(change);
      else if (asset !== "contracts") balances[asset] += change.toNumber();
      // Parts of a contract are written to twelve decimals, and must add up to whole ones again.
      else
        balances.contracts.set(series, change.plus(balances.contracts.get(series) ?? 0).toDecimalPlaces(9));
    }
  }
}
