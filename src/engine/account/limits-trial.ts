import type { Contract } from "../contracts/option.ts";
import type { Rulebook } from "../rulebooks/rulebook.ts";
import {
  type Client,
  clientCap,
  type Direction,
  directionOf,
  type LimitBreach,
  limitBreach,
  type NetPosition,
  pastClientCap,
  sameDirection,
  staysBlocked,
} from "./limits.ts";

// Position limits on their own, for trying out: one position of each kind, in four symbols of one month.

export const KINDS = ["long-call", "short-put", "short-call", "long-put"] as const;
export type Kind = (typeof KINDS)[number];

/** How full a cap is (1 is the cap itself), and whether its block is on, which depends on the way there. */
export interface Gauge {
  level: number;
  blocked: boolean;
}

export interface LimitsTrial {
  client: Client;
  held: Record<Kind, number>;
  /** The size of the orders that are tried. */
  count: number;
  market: Gauge;
  broker: Gauge;
}

export interface LimitsVerdict {
  cap?: number;
  /** The largest count in each direction, as the rulebook adds them up. */
  counted: Record<Direction, number>;
  orders: { kind: Kind; direction: Direction; increasing?: LimitBreach; reducing?: LimitBreach }[];
}

export function movedGauge(rules: Rulebook, { blocked }: Gauge, level: number): Gauge {
  return { level, blocked: staysBlocked(rules, blocked, level, 1) };
}

function positionOf(kind: Kind, count: number): NetPosition {
  const contract: Contract = {
    type: kind.endsWith("call") ? "call" : "put",
    strike: String(KINDS.indexOf(kind) + 1),
    size: 1,
    expiry: "",
  };
  return { ...contract, count: kind.startsWith("long") ? count : -count };
}

export function judgeLimits(
  rules: Rulebook,
  { client, held, count, market, broker }: LimitsTrial,
): LimitsVerdict {
  const positions = KINDS.filter((kind) => held[kind] > 0).map((kind) => positionOf(kind, held[kind]));
  const cap = clientCap(rules, client);
  const restrictions = {
    clientCap: cap,
    clientBlocked: pastClientCap(rules, positions, cap),
    marketBlocked: market.blocked && rules.limits.market !== undefined,
    brokerBlocked: broker.blocked && rules.limits.broker !== undefined,
  };
  const most = (direction: Direction): number =>
    Math.max(0, ...positions.map((position) => sameDirection(rules, positions, position)[direction]));
  return {
    cap,
    counted: { up: most("up"), down: most("down") },
    orders: KINDS.map((kind) => ({
      kind,
      direction: directionOf(positionOf(kind, 1)),
      increasing: limitBreach(rules, restrictions, positions, positionOf(kind, count)),
      reducing: limitBreach(rules, restrictions, positions, positionOf(kind, -Math.min(count, held[kind]))),
    })),
  };
}
