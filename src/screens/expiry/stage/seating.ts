import { accountOf, type ClearingAccount, signedAmount } from "../../../engine/clearing/index.ts";
import type { Side } from "../../../engine/instruments/index.ts";
import type { Show } from "../show.ts";

const MOST_PARTIES = 12;
const MOST_BESIDE_A_GROUP = 3;

export type Balance = "cash" | "shares" | "futures";

/** A place on the stage: one party, or the smaller parties of one side together. */
export interface Seat {
  key: string;
  side: Side;
  accounts: string[];
  /** What a lone party has ready, where the scenario limits it. */
  funds?: ClearingAccount;
  /** The series that it holds and the balances that will move: its rows, which never come or go. */
  series: string[];
  balances: Balance[];
}

export interface Seating {
  seats: Seat[];
  seatOf(account: string): string;
  /** Whether some party buys in one series and writes in another, so that the sides have no names. */
  mixed: boolean;
}

interface Member {
  account: string;
  long: number;
  short: number;
  first?: Side;
  series: string[];
  balances: Set<Balance>;
}

function membersOf({ expiry, steps }: Show): Member[] {
  const members = new Map<string, Member>();
  const memberFor = (account: string): Member => {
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

function seatFor(key: string, side: Side, members: readonly Member[]): Seat {
  return {
    key,
    side,
    accounts: members.map(({ account }) => account),
    series: [...new Set(members.flatMap(({ series }) => series))],
    balances: (["cash", "shares", "futures"] as const).filter((what) =>
      members.some((one) => one.balances.has(what)),
    ),
  };
}

/** Buyers sit on one side and writers on the other. Past a dozen, the largest and the `followed` keep their own seats. */
export function seatingOf(show: Show, followed?: string): Seating {
  const members = membersOf(show);
  const sides: Record<Side, Member[]> = { long: [], short: [] };
  const sideOf = ({ long, short, first }: Member): Side | undefined =>
    long === short ? first : long > short ? "long" : "short";
  for (const member of members) {
    const side = sideOf(member);
    if (side) sides[side].push(member);
  }
  // Those who hold nothing fill the emptier side, or else sit across from the first party.
  const across = sides.short[0] === members[0] ? "long" : "short";
  for (const member of members.filter((one) => !sideOf(one))) {
    const spare = sides.long.length - sides.short.length;
    sides[spare === 0 ? across : spare < 0 ? "long" : "short"].push(member);
  }

  const parties = new Map(show.expiry.accounts.map((party) => [party.id, party]));
  const size = ({ account, long, short }: Member): number =>
    account === followed ? Number.MAX_VALUE : long + short;
  const seats = (["long", "short"] as const).flatMap((side) => {
    const all = sides[side];
    const crowded = members.length > MOST_PARTIES && all.length > MOST_BESIDE_A_GROUP + 1;
    const ranked = crowded ? [...all].sort((a, b) => size(b) - size(a)) : all;
    const own = ranked.slice(0, crowded ? MOST_BESIDE_A_GROUP : undefined);
    const alone = own.map((one) => ({
      ...seatFor(`party:${one.account}`, side, [one]),
      funds: parties.get(one.account),
    }));
    return crowded ? [...alone, seatFor(`group:${side}`, side, ranked.slice(own.length))] : alone;
  });
  const keys = new Map(
    seats.flatMap(({ key, accounts }) => accounts.map((account) => [account, key] as const)),
  );
  return {
    seats,
    seatOf: (account) => keys.get(account) ?? "",
    mixed: members.some(({ long, short }) => long > 0 && short > 0),
  };
}
