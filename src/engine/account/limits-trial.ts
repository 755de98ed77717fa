import type { Contract } from "../instruments/index.ts";
import { BUILT_IN_BOARDS } from "../market/index.ts";
import type { Quantity } from "../portfolio/index.ts";
import type { Rulebook } from "../rules/index.ts";
import {
  type Client,
  clientCap,
  type Direction,
  directionOf,
  type LimitBreach,
  limitBreach,
  pastClientCap,
  sameDirection,
  staysBlocked,
} from "./limits.ts";

// Position limits on their own, for trying out: one position of each kind, in four symbols of one month.

export const POSITION_KINDS = ["long-call", "short-put", "short-call", "long-put"] as const;
export type PositionKind = (typeof POSITION_KINDS)[number];

/** How full a cap is (1 is the cap itself), and whether its block is on, which depends on the way there. */
export interface CapUsage {
  level: number;
  blocked: boolean;
}

export interface LimitsTrial {
  client: Client;
  held: Record<PositionKind, number>;
  /** The size of the orders that are tried. */
  count: number;
  market: CapUsage;
  broker: CapUsage;
}

export interface LimitsVerdict {
  cap?: number;
  /** The largest count in each direction, as the rulebook adds them up. */
  counted: Record<Direction, number>;
  orders: { kind: PositionKind; direction: Direction; increasing?: LimitBreach; reducing?: LimitBreach }[];
}

export function capUsageAt(rules: Rulebook, { blocked }: CapUsage, level: number): CapUsage {
  return { level, blocked: staysBlocked(rules, blocked, level, 1) };
}

/** Each kind is held in a contract of its own, from one month of the first built-in board. */
function positionOf(kind: PositionKind, count: number): Quantity<Contract> {
  const contracts = BUILT_IN_BOARDS[0].contracts.filter(({ type }) => kind.endsWith(type));
  return {
    instrument: contracts[POSITION_KINDS.indexOf(kind)] as Contract,
    count: kind.startsWith("long") ? count : -count,
  };
}

export function judgeLimits(
  rules: Rulebook,
  { client, held, count, market, broker }: LimitsTrial,
): LimitsVerdict {
  const positions = POSITION_KINDS.filter((kind) => held[kind] > 0).map((kind) =>
    positionOf(kind, held[kind]),
  );
  const cap = clientCap(rules, client);
  const restrictions = {
    clientCap: cap,
    clientBlocked: pastClientCap(rules, positions, cap),
    marketBlocked: market.blocked && rules.limits.market !== undefined,
    brokerBlocked: broker.blocked && rules.limits.broker !== undefined,
  };
  const most = (direction: Direction): number =>
    Math.max(
      0,
      ...positions.map((position) => sameDirection(rules, positions, position.instrument)[direction]),
    );
  return {
    cap,
    counted: { up: most("up"), down: most("down") },
    orders: POSITION_KINDS.map((kind) => ({
      kind,
      direction: directionOf(positionOf(kind, 1)),
      increasing: limitBreach(rules, restrictions, positions, positionOf(kind, count)),
      reducing: limitBreach(rules, restrictions, positions, positionOf(kind, -Math.min(count, held[kind]))),
    })),
  };
}
