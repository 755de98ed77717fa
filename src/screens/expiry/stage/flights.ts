import {
  type Asset,
  accountOf,
  type ClearingStep,
  type ClearingTransfer,
  isCharge,
} from "../../../engine/clearing/index.ts";
import { type Decimal, dec, type Numeric } from "../../../engine/core/index.ts";
import { eased, phase } from "../../../ui/player/phase.ts";

/** To the clearing house, from it, there and back again, or giving out on the way. */
export type Route = "in" | "out" | "bounce" | "fizzle";

/** How far along its lane each route gets. */
export const REACH: Record<Route, number> = { in: 1, out: 1, bounce: 0.86, fizzle: 0.5 };

export type Look =
  Asset | "goods" | "request" | "refused" | "margin" | "penalty" | "charge" | "lapsed" | "failed";

/** One thing that travels along a seat's lane during a step. */
export interface Flight {
  key: string;
  seat: string;
  route: Route;
  look: Look;
  what: Asset | "goods";
  amount: Decimal;
  /** The stretch of the step in which it is under way. */
  during: [number, number];
}

type Trip = [account: string, route: Route, look: Look, what: Flight["what"], amount: Numeric];

function tripOf(transfer: ClearingTransfer): Trip {
  const { from, asset: what, reason: why, amount } = transfer;
  if (why === "lapse") return [accountOf(transfer), "fizzle", "lapsed", what, amount];
  const look = why === "penalty" ? "penalty" : isCharge(why) ? "charge" : what;
  return [accountOf(transfer), from === null ? "out" : "in", look, what, amount];
}

function tripsOf(step: ClearingStep): Trip[] {
  switch (step.kind) {
    case "requests":
      return step.lines.map(({ account, count }) => [account, "in", "request", "contracts", count]);
    case "refusal":
      return step.lines.map(({ account, count }) => [account, "bounce", "refused", "contracts", count]);
    case "cover":
      return step.lines
        .flatMap(({ account, near, far, deposit }): Trip[] => [
          [account, "in", "margin", "futures", near + far],
          [account, "in", "margin", "cash", deposit],
        ])
        .filter(([, , , , amount]) => dec(amount).gt(0));
    case "default":
      return step.lines.map(({ account, count }) => [account, "fizzle", "failed", "contracts", count]);
    case "futures-expiry":
      return step.lines.map(({ account, units }) => [
        account,
        units < 0 ? "in" : "out",
        "goods",
        "goods",
        Math.abs(units),
      ]);
    default:
      return step.transfers.map(tripOf);
  }
}

/** What travels in a step: first everything bound for the clearing house, then what it passes on, one after another. */
export function flightsOf(step: ClearingStep, seatOf: (account: string) => string): Flight[] {
  const flights = new Map<string, Flight>();
  for (const [account, route, look, what, amount] of tripsOf(step)) {
    const seat = seatOf(account);
    const key = `${route} ${look} ${what} ${seat}`;
    const earlier = flights.get(key)?.amount ?? 0;
    flights.set(key, { key, seat, route, look, what, amount: dec(amount).plus(earlier), during: [0, 1] });
  }
  const all = [...flights.values()];
  const waves = [all.filter(({ route }) => route !== "out"), all.filter(({ route }) => route === "out")];
  return waves
    .filter((wave) => wave.length > 0)
    .flatMap((wave, order, { length }) => {
      const span = 0.96 / length;
      const lag = wave.length > 1 ? (span * Math.min(0.5, 0.22 * (wave.length - 1))) / (wave.length - 1) : 0;
      const lasts = span - lag * (wave.length - 1);
      return wave.map((flight, place): Flight => {
        const start = order * span + place * lag;
        return { ...flight, during: [start, start + lasts] };
      });
    });
}

export interface Pose {
  /** Along the lane: 0 at the party and 1 at the clearing house. */
  along: number;
  scale: number;
  opacity: number;
  /** Whether a refused request has been turned back, or a failing one has given out. */
  turned: boolean;
}

/** Where a flight is at a moment of its step; `null` before it leaves and after it lands. */
export function poseOf({ route, during }: Flight, progress: number): Pose | null {
  const part = phase(progress, ...during);
  if (part === 0 || part === 1) return null;
  const presence = Math.min(phase(part, 0, 0.1), 1 - phase(part, 0.9, 1));
  const seen = { scale: 0.6 + 0.4 * presence, opacity: presence, turned: false };
  if (route === "in" || route === "out") return { ...seen, along: eased(route === "in" ? part : 1 - part) };
  if (route === "fizzle") {
    const gone = phase(part, 0.6, 1);
    return {
      along: REACH.fizzle * eased(phase(part, 0, 0.7)),
      scale: seen.scale + 0.3 * gone,
      opacity: Math.min(presence, 1 - gone),
      turned: part > 0.5,
    };
  }
  // It gathers speed, strikes the door, and is thrown back.
  const [there, back] = [phase(part, 0, 0.4), phase(part, 0.4, 1)];
  const struck = Math.max(0, 1 - Math.abs(part - 0.42) * 12);
  return {
    along: REACH.bounce * (there ** 2 - (1 - (1 - back) ** 2)),
    scale: seen.scale + 0.3 * struck,
    opacity: presence,
    turned: back > 0,
  };
}

/** When a seat's balance of something changes: as it leaves, or as it lands. */
export function countingTime(flights: readonly Flight[], seat: string, what: Asset): [number, number] {
  const flight = flights.find((one) => one.seat === seat && one.what === what);
  const [start, end] = flight?.during ?? [0, 1];
  if (flight?.route === "out") return [end - 0.12, Math.min(1, end + 0.12)];
  return flight?.route === "fizzle" ? [(start + end) / 2, end] : [start, start + 0.24];
}
