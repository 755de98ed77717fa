import { type Amount, amount } from "../core/index.ts";
import { boardOf, strikesOf } from "../market/index.ts";
import { withTerms } from "./edits.ts";
import { marketQuote, modelPremium } from "./quoted-trades.ts";
import { isOption, type OptionLeg, optionLegs, type Strategy } from "./strategy.ts";

/** The indices of legs that move as one, so that a dragged straddle stays a straddle. */
export type StrikeGroup = readonly number[];

export function strikeGroups(strategy: Strategy): StrikeGroup[] {
  return strikesOf(optionLegs(strategy)).map((strike) =>
    strategy.legs.flatMap((leg, index) => (isOption(leg) && leg.strike === strike ? [index] : [])),
  );
}

export function legsOfGroup(strategy: Strategy, group: StrikeGroup): OptionLeg[] {
  return strategy.legs.filter((_, index) => group.includes(index)).filter(isOption);
}

/** Where a group can go, ascending: its own strike, and those listed (with a price) for all its legs. */
export function strikeStops(strategy: Strategy, group: StrikeGroup): Amount[] {
  const { prices, contracts } = boardOf(strategy);
  const legs = legsOfGroup(strategy, group);
  const listings = legs.map((leg) => {
    const ofType = contracts.filter(({ type }) => type === leg.type);
    const inMonth = ofType.filter(({ expiry }) => expiry === leg.expiry);
    // The model prices any expiry that was typed, at the board's strikes.
    return prices === "model" ? ofType : inMonth.filter((contract) => marketQuote(contract, leg.side));
  });
  const common = (listings[0] ?? []).filter(({ strike }) =>
    listings.every((listing) => listing.some((contract) => contract.strike === strike)),
  );
  return strikesOf([...legs, ...common]);
}

function moved(
  strategy: Strategy,
  group: StrikeGroup,
  move: (leg: OptionLeg) => Strategy["legs"][number],
): Strategy {
  return {
    ...strategy,
    legs: strategy.legs.map((leg, index) => (isOption(leg) && group.includes(index) ? move(leg) : leg)),
  };
}

export function withStrike(strategy: Strategy, group: StrikeGroup, strike: Amount): Strategy {
  return moved(strategy, group, (leg) =>
    leg.strike === strike ? leg : withTerms(strategy, leg, { strike }),
  );
}

/** The position in mid-drag, between two listed strikes and priced by the model. Only for drawing. */
export function betweenStrikes(strategy: Strategy, group: StrikeGroup, price: number): Strategy {
  const strike = amount(price.toPrecision(6));
  return moved(strategy, group, ({ close: _, ...leg }) => ({
    ...leg,
    strike,
    ...(leg.priceSource && { premium: modelPremium(strategy, { ...leg, strike }) }),
  }));
}
