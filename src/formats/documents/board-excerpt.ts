import { dec, OPTION_TYPES, type Side } from "../../engine/core/index.ts";
import { type Contract, expiriesOf, sameInstrument } from "../../engine/instruments/index.ts";
import { type ListedContract, tradablePrice } from "../../engine/market/index.ts";
import { isOption } from "../../engine/portfolio/index.ts";
import { fromStrategyDocument, type StrategyDocument } from "./strategy.ts";

/** A leg, and the contracts of its type that it could move to at the board's own price. */
interface Anchor {
  contract: Contract;
  targets: ListedContract[];
}

const nearest = (contracts: readonly ListedContract[], strike: string): ListedContract[] =>
  [...contracts].sort((a, b) => dec(a.strike).minus(strike).abs().cmp(dec(b.strike).minus(strike).abs()));

/** The contracts that the legs reach in one move: a strike up, a strike down, another month, and so on outwards. */
function moves(anchors: readonly Anchor[]): ListedContract[][] {
  const directions = anchors.map(({ contract: { strike, expiry }, targets }) => {
    const byGap = nearest(targets, strike);
    const month = byGap.filter((target) => target.expiry === expiry);
    const months = expiriesOf(targets);
    const others = [
      ...months.filter((other) => other > expiry),
      ...months.filter((other) => other < expiry).reverse(),
    ];
    return [
      others.map((other) => byGap.find((target) => target.expiry === other)),
      month.filter((target) => dec(target.strike).gt(strike)),
      month.filter((target) => dec(target.strike).lt(strike)),
    ];
  });
  const farthest = Math.max(0, ...directions.flat().map(({ length }) => length));
  return Array.from({ length: farthest }, (_, step) =>
    [1, 2, 0].map((direction) => directions.flatMap((ways) => ways[direction]?.[step] ?? [])),
  ).flat();
}

/**
 * The strategy with ever more of its real board, for a link that has no room for all of it. The first holds the
 * legs' own contracts, which is all that any figure needs. No contract loses or changes a quote.
 */
export function* boardExcerpts(strategy: StrategyDocument): Generator<StrategyDocument> {
  const { board, date, underlying } = strategy;
  if (board?.kind !== "market") return yield strategy;

  const open = board.contracts.filter(({ expiry }) => expiry >= date);
  function targetsOf(type: Contract["type"], side: Side): ListedContract[] {
    const ofType = open.filter((contract) => contract.type === type);
    const priced = ofType.filter((contract) => tradablePrice(contract, side));
    return priced.length > 0 ? priced : ofType;
  }
  const { trades } = fromStrategyDocument(strategy).book;
  const held = trades.filter(isOption).map(({ instrument, side }) => ({ ...instrument, side }));
  const own = board.contracts.filter((contract) => held.some((leg) => sameInstrument(leg, contract)));
  const anchors = held
    .filter(({ expiry }) => expiry >= date)
    .map((leg) => ({ contract: leg, targets: targetsOf(leg.type, leg.side) }));
  // The receiver can add a call or a put only if the board lists one.
  const spares = OPTION_TYPES.filter(
    (type) => !open.some((other) => other.type === type && own.includes(other)),
  ).flatMap((type) => {
    const targets = targetsOf(type, "long");
    const months = expiriesOf(targets);
    const month = months.find((other) => held.some(({ expiry }) => expiry === other)) ?? months[0];
    const contract = nearest(targets, underlying.price).find(({ expiry }) => expiry === month);
    return contract ? [{ contract, targets }] : [];
  });

  const kept = new Set<ListedContract>();
  const first = [...own, ...spares.map(({ contract }) => contract)];
  for (const added of [first, ...moves(anchors), ...moves(spares), board.contracts]) {
    if (added !== first && added.every((contract) => kept.has(contract))) continue;
    for (const contract of added) kept.add(contract);
    const contracts = board.contracts.filter((contract) => kept.has(contract));
    const isPart = contracts.length < board.contracts.length;
    yield { ...strategy, board: { ...board, contracts, ...(isPart && { excerpt: true }) } };
  }
}
