import { accountOf, type ClearingAccount, signedAmount } from "../../../engine/clearing/index.ts";
import type { Side } from "../../../engine/core/index.ts";
import type { SettledRun } from "../settled-run.ts";

const MAX_PARTIES = 12;
const MAX_BESIDE_GROUP = 3;

export type BalanceAsset = "cash" | "shares" | "futures";

/** One card on the stage: a single party, or a group of one side's smaller parties. */
export interface PartySlot {
  key: string;
  side: Side;
  accounts: string[];
  /** A single party's available funds, if the scenario limits them. */
  funds?: ClearingAccount;
  /** Near futures held from before the run, which new futures add to or close. */
  openingFutures: number;
  /** The card's rows: every series and balance that the run touches, so that the layout stays fixed. */
  series: string[];
  balances: BalanceAsset[];
}

export interface PartySlots {
  slots: PartySlot[];
  slotOf(account: string): string;
  /** Whether some party is both long and short, in which case the two sides are not labelled. */
  mixed: boolean;
}

interface PartySummary {
  account: string;
  long: number;
  short: number;
  first?: Side;
  series: string[];
  balances: Set<BalanceAsset>;
}

function partySummaries({ expiry, steps }: SettledRun): PartySummary[] {
  const members = new Map<string, PartySummary>();
  const memberFor = (account: string): PartySummary => {
    const member = members.get(account) ?? { account, long: 0, short: 0, series: [], balances: new Set() };
    members.set(account, member);
    return member;
  };
  for (const { id } of expiry.accounts) memberFor(id);
  for (const transfer of steps.flatMap(({ transfers }) => transfers)) {
    const member = memberFor(accountOf(transfer));
    if (transfer.asset !== "contracts") member.balances.add(transfer.asset);
    if (transfer.reason !== "opening") continue;
    const side = signedAmount(transfer).gt(0) ? "long" : "short";
    member[side] += Number(transfer.amount);
    member.first ??= side;
    member.series.push(transfer.series);
  }
  return [...members.values()];
}

function slotFor(key: string, side: Side, members: readonly PartySummary[]): PartySlot {
  return {
    key,
    side,
    accounts: members.map(({ account }) => account),
    openingFutures: 0,
    series: [...new Set(members.flatMap(({ series }) => series))],
    balances: (["cash", "shares", "futures"] as const).filter((what) =>
      members.some((one) => one.balances.has(what)),
    ),
  };
}

/**
 * Puts buyers on one side and writers on the other. Above `MAX_PARTIES`, only the largest parties and
 * `followed` get their own cards.
 */
export function assignSlots(settled: SettledRun, followed?: string): PartySlots {
  const members = partySummaries(settled);
  const sides: Record<Side, PartySummary[]> = { long: [], short: [] };
  const sideOf = ({ long, short, first }: PartySummary): Side | undefined =>
    long === short ? first : long > short ? "long" : "short";
  for (const member of members) {
    const side = sideOf(member);
    if (side) sides[side].push(member);
  }
  // Parties with no position go to the emptier side or, on a tie, opposite the first party.
  const across = sides.short[0] === members[0] ? "long" : "short";
  for (const member of members.filter((one) => !sideOf(one))) {
    const spare = sides.long.length - sides.short.length;
    sides[spare === 0 ? across : spare < 0 ? "long" : "short"].push(member);
  }

  const parties = new Map(settled.expiry.accounts.map((party) => [party.id, party]));
  // A strategy's futures arrive in a step of their own.
  const showsPurchase = settled.steps.some(({ kind }) => kind === "purchase");
  const size = ({ account, long, short }: PartySummary): number =>
    account === followed ? Number.MAX_VALUE : long + short;
  const slots = (["long", "short"] as const).flatMap((side) => {
    const all = sides[side];
    const crowded = members.length > MAX_PARTIES && all.length > MAX_BESIDE_GROUP + 1;
    const ranked = crowded ? [...all].sort((a, b) => size(b) - size(a)) : all;
    const own = ranked.slice(0, crowded ? MAX_BESIDE_GROUP : undefined);
    const ownSlots = own.map((one) => ({
      ...slotFor(`party:${one.account}`, side, [one]),
      funds: parties.get(one.account),
      openingFutures: showsPurchase ? 0 : (parties.get(one.account)?.futures?.near ?? 0),
    }));
    return crowded ? [...ownSlots, slotFor(`group:${side}`, side, ranked.slice(own.length))] : ownSlots;
  });
  const keys = new Map(
    slots.flatMap(({ key, accounts }) => accounts.map((account) => [account, key] as const)),
  );
  return {
    slots,
    slotOf: (account) => keys.get(account) ?? "",
    mixed: members.some(({ long, short }) => long > 0 && short > 0),
  };
}
