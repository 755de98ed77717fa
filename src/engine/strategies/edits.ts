import { type Amount, dec, InputError } from "../core/index.ts";
import { type Contract, nearestStrike, opposite, type Side, underlyingLot } from "../instruments/index.ts";
import { boardOf, expiriesOf, strikesOf } from "../market/index.ts";
import { rulesOf } from "../rules/index.ts";
import { legFor, marketQuote, modelPremium, underlyingLegFor } from "./quoted-trades.ts";
import { isOption, type Leg, type OptionLeg, optionLegs, type Strategy } from "./strategy.ts";

// Each edit returns a new strategy. A price follows its source until the user types one.

/** A strike past this multiple of the price is a slip of the finger. */
const FARTHEST_STRIKE = 1000;

type Terms = Partial<Contract & { side: Side }>;

export function withLeg(strategy: Strategy, index: number, leg: Leg): Strategy {
  return { ...strategy, legs: strategy.legs.map((other, at) => (at === index ? leg : other)) };
}

export function withoutLeg(strategy: Strategy, index: number): Strategy {
  return { ...strategy, legs: strategy.legs.filter((_, at) => at !== index) };
}

/** Prices that follow the model, brought up to date with its inputs. */
export function repriced(strategy: Strategy): Strategy {
  const legs = strategy.legs.map((leg): Leg => {
    if (leg.priceSource !== "model") return leg;
    return isOption(leg)
      ? { ...leg, premium: modelPremium(strategy, leg) }
      : { ...leg, price: strategy.underlying.price };
  });
  return { ...strategy, legs };
}

/** The leg at the board's price: the market's where there is one, else the model's. */
export function requoted(strategy: Strategy, leg: Leg): Leg {
  if (!isOption(leg)) return underlyingLegFor(strategy, leg.side, leg.count);
  const fresh = legFor(strategy, leg, leg.side, leg.count);
  const ownVolatility = fresh.priceSource === "model" && leg.volatility !== undefined;
  return ownVolatility
    ? { ...fresh, volatility: leg.volatility, premium: modelPremium(strategy, leg) }
    : fresh;
}

export function withTypedPrice({ priceSource: _, ...leg }: Leg, price: Amount): Leg {
  return leg.type === "underlying" ? { ...leg, price } : { ...leg, premium: price };
}

/** Another contract or side for an option leg. On a market board it takes the listed contract's size. */
export function withTerms(strategy: Strategy, leg: OptionLeg, terms: Terms): Leg {
  if (terms.strike && dec(terms.strike).gt(dec(strategy.underlying.price).times(FARTHEST_STRIKE))) {
    throw new InputError("strike-absurd", "strike");
  }
  const { close, ...moved } = { ...leg, ...terms };
  if (strategy.board?.kind === "market" && terms.size === undefined) {
    const sizes = strategy.board.contracts
      .filter(
        ({ type, strike, expiry }) =>
          type === moved.type && strike === moved.strike && expiry === moved.expiry,
      )
      .map(({ size }) => size);
    if (!sizes.includes(moved.size)) moved.size = sizes[0] ?? moved.size;
  }
  if (moved.priceSource) return requoted(strategy, moved);
  // A close belongs to its contract, and does not move with the leg.
  const sameSeries = moved.type === leg.type && moved.strike === leg.strike && moved.expiry === leg.expiry;
  return sameSeries && close !== undefined ? { ...moved, close } : moved;
}

export function withVolatility(strategy: Strategy, leg: OptionLeg, volatility?: number): Leg {
  const changed = { ...leg, volatility };
  return leg.priceSource === "model" ? { ...changed, premium: modelPremium(strategy, changed) } : changed;
}

export function withSide(strategy: Strategy, leg: Leg, side: Side): Leg {
  return isOption(leg) ? withTerms(strategy, leg, { side }) : { ...leg, side };
}

/** Every long leg short, and every short one long. */
export function reversed({ postedMargin: _, ...strategy }: Strategy): Strategy {
  return { ...strategy, legs: strategy.legs.map((leg) => withSide(strategy, leg, opposite(leg.side))) };
}

/** One contract at the money in the position's own month, or the shares or futures that match one. */
export function newLeg(strategy: Strategy, type: Leg["type"], side: Side = "long"): Leg {
  const rules = rulesOf(strategy);
  const held = optionLegs(strategy);
  if (type === "underlying") {
    const size = held[0]?.size ?? rules.contract.size.value;
    return underlyingLegFor(strategy, side, Math.max(Math.round(size / underlyingLot(rules)), 1));
  }
  const ofType = boardOf(strategy).contracts.filter((contract) => contract.type === type);
  const priced = ofType.filter((contract) => marketQuote(contract, side));
  const offered = priced.length > 0 ? priced : ofType;
  const months = expiriesOf(offered);
  const month = expiriesOf(held).find((expiry) => months.includes(expiry)) ?? months[0];
  const inMonth = offered.filter(({ expiry }) => expiry === month);
  const strike = nearestStrike(strikesOf(inMonth), strategy.underlying.price);
  const contract = inMonth.find((listed) => listed.strike === strike);
  if (!contract) throw new InputError("board-expired", "board");
  return legFor(strategy, contract, side, 1);
}

export function withType(strategy: Strategy, leg: Leg, type: Leg["type"]): Leg {
  if (isOption(leg) && type !== "underlying") return withTerms(strategy, leg, { type });
  return type === leg.type ? leg : newLeg(strategy, type, leg.side);
}

export function withNewLeg(strategy: Strategy, leg: Leg): Strategy {
  return { ...strategy, legs: [...strategy.legs, leg] };
}
