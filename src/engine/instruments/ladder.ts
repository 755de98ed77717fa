import { type Amount, amount, type Decimal, dec, type Numeric, sumOf } from "../core/index.ts";
import type { LadderBand, Rulebook } from "../rules/index.ts";

const bandsOf = (rules: Rulebook): readonly LadderBand[] => rules.contract.ladder.value;

/** The lowest strike of the ladder above a price. */
export function strikeAbove(rules: Rulebook, price: Numeric): Decimal {
  const bands = bandsOf(rules);
  const reached = bands.filter(({ from }) => dec(price).gte(from)).length;
  const { from, step } = bands[Math.max(reached - 1, 0)] as LadderBand;
  const strike = dec(price).minus(from).div(step).floor().plus(1).times(step).plus(from);
  const nextBand = bands[reached];
  return nextBand && strike.gt(nextBand.from) ? dec(nextBand.from) : strike;
}

/** The highest strike of the ladder below a price; `null` under its first rung. */
export function strikeBelow(rules: Rulebook, price: Numeric): Decimal | null {
  const band = bandsOf(rules)
    .filter(({ from }) => dec(price).gt(from))
    .pop();
  if (!band) return null;
  const strike = dec(price).minus(band.from).div(band.step).ceil().minus(1).times(band.step).plus(band.from);
  return strike.gt(0) ? strike : null;
}

/** The strike that a board marks as at the money; the lower of two that are equally near. */
export function nearestStrike(strikes: readonly Amount[], price: Numeric): Amount | undefined {
  const gap = (strike: Amount): Decimal => dec(strike).minus(price).abs();
  return [...strikes].sort((a, b) => gap(a).cmp(gap(b)) || dec(a).cmp(b))[0];
}

/** The ladder's strike nearest the price, with `eachSide` more above and below it, ascending. */
export function strikesAround(rules: Rulebook, price: Numeric, eachSide: number): Amount[] {
  const above = strikeAbove(rules, price);
  const middle = dec(nearestStrike([strikeBelow(rules, above) ?? above, above].map(amount), price) ?? above);
  const strikes = [middle];
  let low: Decimal | null = middle;
  let high = middle;
  for (let rung = 0; rung < eachSide; rung++) {
    low = low && strikeBelow(rules, low);
    high = strikeAbove(rules, high);
    if (low) strikes.unshift(low);
    strikes.push(high);
  }
  return strikes.map(amount);
}

/** The strikes that the exchange adds to a month (ascending) once the price reaches either end of it. */
export function addedStrikes(rules: Rulebook, listed: readonly Amount[], price: Numeric): Amount[] {
  const lowest = listed[0] ?? price;
  const highest = listed[listed.length - 1] ?? price;
  if (dec(price).gt(lowest) && dec(price).lt(highest)) return [];
  return strikesAround(rules, price, 1).filter((strike) => dec(strike).lt(lowest) || dec(strike).gt(highest));
}

/** How many of the ladder's strikes lie below this one. */
export function ladderIndex(rules: Rulebook, strike: Amount): number {
  return sumOf(
    bandsOf(rules).map(({ from, step }, index, bands) => {
      const top = Math.min(Number(strike), bands[index + 1]?.from ?? Infinity);
      return Math.max(Math.ceil((top - from) / step), 0);
    }),
  );
}
