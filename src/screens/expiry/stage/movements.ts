import {
  accountOf,
  type ClearingStep,
  type ClearingTransfer,
  isCharge,
} from "../../../engine/clearing/index.ts";
import { type Decimal, dec, type Numeric } from "../../../engine/core/index.ts";
import type { Asset } from "../../../engine/ledger/index.ts";
import { eased, phase } from "../../../ui/player/phase.ts";
import type { MarginMove } from "./use-parties.ts";

/** `in`: to the clearing house. `out`: from it. `bounce`: refused and returned. `fizzle`: vanishes halfway. */
export type MovementRoute = "in" | "out" | "bounce" | "fizzle";

/** How far along its lane each route gets. */
export const REACH: Record<MovementRoute, number> = { in: 1, out: 1, bounce: 0.86, fizzle: 0.5 };

/** How much a refused token swells as it strikes the clearing house. */
export const MAX_SCALE = 1.2;

export type TokenKind =
  | Asset
  | "goods"
  | "request"
  | "refused"
  | "margin"
  | "released"
  | "penalty"
  | "charge"
  | "lapsed"
  | "failed";

/** One token that moves along a party's lane during a step. */
export interface TokenMovement {
  key: string;
  slot: string;
  route: MovementRoute;
  kind: TokenKind;
  what: Asset | "goods";
  amount: Decimal;
  /** The interval of the step's progress in which the token moves. */
  during: [number, number];
}

type AccountMovement = [
  account: string,
  route: MovementRoute,
  kind: TokenKind,
  what: TokenMovement["what"],
  amount: Numeric,
];

function transferMovement(transfer: ClearingTransfer): AccountMovement {
  const { from, asset, reason, amount } = transfer;
  if (reason === "lapse") return [accountOf(transfer), "fizzle", "lapsed", asset, amount];
  const kind = reason === "penalty" ? "penalty" : isCharge(reason) ? "charge" : asset;
  return [accountOf(transfer), from === null ? "out" : "in", kind, asset, amount];
}

function accountMovements(step: ClearingStep): AccountMovement[] {
  switch (step.kind) {
    case "requests":
      return step.lines.map(({ account, count }) => [account, "in", "request", "contracts", count]);
    case "refusal":
      return step.lines.map(({ account, count }) => [account, "bounce", "refused", "contracts", count]);
    case "cover":
      // The deposit travels as a change of blocked margin.
      return step.lines
        .filter(({ near, far }) => near + far > 0)
        .map(({ account, near, far }) => [account, "in", "futures", "futures", near + far]);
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
      return step.transfers.map(transferMovement);
  }
}

function marginMovement({ account, amount }: MarginMove): AccountMovement {
  return amount.gt(0)
    ? [account, "in", "margin", "cash", amount]
    : [account, "out", "released", "cash", amount.neg()];
}

export const isMarginToken = ({ kind }: TokenMovement): boolean => kind === "margin" || kind === "released";

/** A step's movements, staggered: first those to the clearing house, then those from it. */
export function movementsOf(
  step: ClearingStep,
  slotOf: (account: string) => string,
  margins: readonly MarginMove[] = [],
): TokenMovement[] {
  const movements = new Map<string, TokenMovement>();
  for (const [account, route, kind, what, amount] of [
    ...accountMovements(step),
    ...margins.map(marginMovement),
  ]) {
    const slot = slotOf(account);
    const key = `${route} ${kind} ${what} ${slot}`;
    const earlier = movements.get(key)?.amount ?? 0;
    movements.set(key, { key, slot, route, kind, what, amount: dec(amount).plus(earlier), during: [0, 1] });
  }
  const all = [...movements.values()];
  const waves = [all.filter(({ route }) => route !== "out"), all.filter(({ route }) => route === "out")];
  return waves
    .filter((wave) => wave.length > 0)
    .flatMap((wave, order, { length }) => {
      const span = 0.96 / length;
      const lag = wave.length > 1 ? (span * Math.min(0.5, 0.22 * (wave.length - 1))) / (wave.length - 1) : 0;
      const lasts = span - lag * (wave.length - 1);
      return wave.map((movement, place): TokenMovement => {
        const start = order * span + place * lag;
        return { ...movement, during: [start, start + lasts] };
      });
    });
}

export interface TokenState {
  /** Along the lane: 0 at the party and 1 at the clearing house. */
  along: number;
  /** A token grows and shrinks, and never fades, so that its text keeps its contrast. */
  scale: number;
  /** Whether a `bounce` has turned back, or a `fizzle` has passed its midpoint. */
  turned: boolean;
}

/** A token's state at `progress`; `null` before it leaves and after it arrives. */
export function tokenStateAt({ route, during }: TokenMovement, progress: number): TokenState | null {
  const part = phase(progress, ...during);
  if (part === 0 || part === 1) return null;
  const presence = Math.min(phase(part, 0, 0.1), 1 - phase(part, 0.9, 1));
  const seen = { scale: 0.2 + 0.8 * presence, turned: false };
  if (route === "in" || route === "out") return { ...seen, along: eased(route === "in" ? part : 1 - part) };
  if (route === "fizzle") {
    const gone = phase(part, 0.75, 1);
    return {
      along: REACH.fizzle * eased(phase(part, 0, 0.7)),
      scale: Math.min(seen.scale, 1 - gone),
      turned: part > 0.5,
    };
  }
  // A bounce accelerates toward the clearing house and then rebounds.
  const [there, back] = [phase(part, 0, 0.4), phase(part, 0.4, 1)];
  const struck = Math.max(0, 1 - Math.abs(part - 0.42) * 12);
  return {
    along: REACH.bounce * (there ** 2 - (1 - (1 - back) ** 2)),
    scale: seen.scale + (MAX_SCALE - 1) * struck,
    turned: back > 0,
  };
}

/** The interval in which a card's balance counts to its new value: as the token leaves, or as it arrives. */
export function countUpInterval(movement: TokenMovement | undefined): [number, number] {
  const [start, end] = movement?.during ?? [0, 1];
  if (movement?.route === "out") return [end - 0.12, Math.min(1, end + 0.12)];
  return movement?.route === "fizzle" ? [(start + end) / 2, end] : [start, start + 0.24];
}
