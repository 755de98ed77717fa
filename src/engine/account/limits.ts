import {
  type Amount,
  amount,
  dec,
  groupedBy,
  type Numeric,
  type OptionType,
  type Provenance,
  sumOf,
} from "../core/index.ts";
import { type Contract, sameInstrument } from "../instruments/index.ts";
import { closingCount, heldIn, type Quantity } from "../portfolio/index.ts";
import type { Rulebook } from "../rules/index.ts";

export const CLIENTS = ["person", "company", "fund", "market-maker"] as const;
export type Client = (typeof CLIENTS)[number];

/** Long calls go with short puts, and short calls with long puts. */
export type Direction = "up" | "down";

/** What stands in the way of orders at one moment. An absent cap is no cap. */
export interface Restrictions {
  clientCap?: number;
  /** Set by a close that found the client past its cap, until one finds it at or under. */
  clientBlocked: boolean;
  marketBlocked: boolean;
  brokerBlocked: boolean;
}

export interface LimitBreach {
  code: "client-limit" | "client-blocked" | "market-blocked" | "broker-blocked";
  provenance?: Provenance;
  details: Record<string, number>;
}

/** The rulebook's cap on contracts in one direction. Whoever is neither a person nor exempt is a company. */
export function clientCap({ limits }: Rulebook, client: Client): number | undefined {
  if (limits.exempt?.value.some((exempt) => exempt === client)) return undefined;
  return (client === "person" ? limits.person : limits.company)?.value;
}

export function directionOf({ instrument, count }: Quantity<Contract>): Direction {
  return (instrument.type === "call") === count > 0 ? "up" : "down";
}

/** Contracts in each direction, over the series that the rulebook counts together with `contract`. */
export function sameDirection(
  rules: Rulebook,
  positions: readonly Quantity<Contract>[],
  contract: Contract,
): Record<Direction, number> {
  const counts = { up: 0, down: 0 };
  for (const held of positions) {
    const together =
      rules.limits.scope?.value === "symbol"
        ? sameInstrument(held.instrument, contract)
        : held.instrument.expiry === contract.expiry;
    if (together) counts[directionOf(held)] += Math.abs(held.count);
  }
  return counts;
}

export function pastClientCap(
  rules: Rulebook,
  positions: readonly Quantity<Contract>[],
  cap?: number,
): boolean {
  if (cap === undefined) return false;
  return positions.some((held) => sameDirection(rules, positions, held.instrument)[directionOf(held)] > cap);
}

/** One month's figure against the market's cap: at each strike, the larger of the two open interests. */
export function marketFigure(openInterest: readonly Quantity<Contract>[]): number {
  const ofType = (series: readonly Quantity<Contract>[], type: OptionType): number =>
    sumOf(series.map(({ instrument, count }) => (instrument.type === type ? Math.abs(count) : 0)));
  const strikes = groupedBy(openInterest, ({ instrument }) => instrument.strike);
  return sumOf(strikes.map((series) => Math.max(ofType(series, "call"), ofType(series, "put"))));
}

/** The most that a broker's clients may owe uncovered. */
export function brokerCap({ limits }: Rulebook, equity: Numeric): Amount | undefined {
  return limits.broker && amount(dec(equity).times(limits.broker.value));
}

/** The figure under which a block lifts. */
export function releaseLevel({ limits }: Rulebook, cap: Numeric): Amount {
  return amount(dec(cap).times(limits.release?.value ?? 1));
}

/** A block starts past the cap, and holds until the figure is below the release level. */
export function staysBlocked(rules: Rulebook, blocked: boolean, figure: Numeric, cap?: Numeric): boolean {
  if (cap === undefined) return false;
  return dec(figure).gt(cap) || (blocked && dec(figure).gte(releaseLevel(rules, cap)));
}

/** The first limit that refuses an order, if any. An order that only reduces a position always passes. */
export function limitBreach(
  rules: Rulebook,
  restrictions: Restrictions,
  positions: readonly Quantity<Contract>[],
  order: Quantity<Contract>,
): LimitBreach | undefined {
  const held = heldIn(positions, order.instrument);
  if (closingCount(held, order.count) === Math.abs(order.count)) return undefined;

  const { limits } = rules;
  const { clientCap: cap, clientBlocked, marketBlocked, brokerBlocked } = restrictions;
  const release = Number(limits.release?.value ?? 1);
  if (marketBlocked) return { code: "market-blocked", provenance: limits.market, details: { release } };
  if (brokerBlocked && order.count < 0) {
    return { code: "broker-blocked", provenance: limits.broker, details: { release } };
  }
  if (cap === undefined) return undefined;
  if (clientBlocked) return { code: "client-blocked", provenance: limits.person, details: { cap } };
  const others = positions.filter(({ instrument }) => !sameInstrument(instrument, order.instrument));
  const count = sameDirection(rules, [...others, { ...order, count: held + order.count }], order.instrument)[
    directionOf(order)
  ];
  return count > cap
    ? { code: "client-limit", provenance: limits.person, details: { cap, count } }
    : undefined;
}
