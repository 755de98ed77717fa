import { type Amount, type Calculation, type Decimal, dec, ZERO } from "../core/index.ts";

export type Asset = "cash" | "shares" | "futures" | "contracts";

/** One movement between two parties. A party that gives futures or contracts which it lacks is left short. */
export interface Transfer<Party, Reason> {
  from: Party;
  to: Party;
  asset: Asset;
  /** Rials or a count; always positive. */
  amount: Amount;
  reason: Reason;
  /** The id of the option series that it is for. */
  series?: string;
}

/** One event of a process, with all that it moved and the working of its figures. */
export type Step<Event, Moved extends Transfer<unknown, unknown>> = Event & {
  transfers: Moved[];
  explanation: Calculation[];
};

/** What a transfer adds to a party: negative when the party gives, and zero when it takes no part. */
export function changeFor<Party>(party: Party, { from, to, amount }: Transfer<Party, unknown>): Decimal {
  return to === party ? dec(amount) : from === party ? dec(amount).neg() : ZERO;
}
