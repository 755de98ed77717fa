import {
  type Amount,
  daysBetween,
  dec,
  type JalaliDate,
  type OptionType,
  yearsBetween,
} from "../core/index.ts";
import {
  addedStrikes,
  adjustmentOf,
  type Contract,
  type CorporateAction,
  expiriesOf,
  strikesAround,
} from "../instruments/index.ts";
import { laterExpiries, type Mark, MONTH_DAYS, markOf } from "../market/index.ts";
import { closeOf, isOption, positionIn, positionsOf } from "../portfolio/index.ts";
import {
  aged,
  calibrateAt,
  calibrateToTick,
  isCredibleVolatility,
  modelPremium,
  pricingInputs,
  quotedPremium,
  valueCurve,
} from "../pricing/index.ts";
import type { AccountRun } from "./run.ts";
import { calendarOfRun } from "./sessions.ts";

/** What options are priced from at one moment. */
export interface BoardPrices {
  /** The last day on which the underlying traded: in a halt, closes stand still. */
  pricedOn: JalaliDate;
  /** The expiry whose options reopen today in a halt, and so are priced with no time left. */
  lastHourOf?: JalaliDate;
  price: Amount;
  board: readonly Listing[];
}

/** How a contract that was brought into the account is priced. */
interface OwnPricing extends Mark {
  /** Per share or gram: what the model lacks of the first day's close. It fades by the contract's expiry. */
  residual?: number;
}

/** A call and a put on the same terms. */
export interface Listing extends Omit<Contract, "type"> {
  pricing?: Partial<Record<OptionType, OwnPricing>>;
}

/** A new board reaches about this far on each side of the price. */
const REACH = 0.08;
const RUNGS = { least: 2, most: 6 };

export function listingOf(board: readonly Listing[], terms: Omit<Contract, "type">): Listing | undefined {
  return board.find(
    ({ strike, size, expiry }) => strike === terms.strike && size === terms.size && expiry === terms.expiry,
  );
}

function ascending(board: Listing[]): Listing[] {
  return board.sort((a, b) => dec(a.strike).cmp(b.strike));
}

function usual(run: AccountRun, strikes: readonly Amount[]): Listing[] {
  const size = run.market.rules.contract.size.value;
  return strikes.map((strike) => ({ strike, size, expiry: run.expiry }));
}

function pricingOf({ book, market, fromCloses }: AccountRun, instrument: Contract): OwnPricing {
  const position = positionIn(positionsOf(book, market), instrument);
  if (!fromCloses || !position) return { volatility: markOf(market, instrument).volatility };
  const close = closeOf(position, market);
  const implied = calibrateToTick(instrument, close, market);
  // A stale close is kept today, but must not price the days after at its wild volatility.
  const credible = isCredibleVolatility(implied.inputs.vol);
  const { inputs, residual } = credible ? implied : calibrateAt(instrument, close, market);
  return {
    close,
    volatility: inputs.vol === market.volatility ? undefined : inputs.vol,
    residual: close === modelPremium(instrument, market) ? 0 : residual,
  };
}

/** The ladder's strikes around the first price, and the contracts that the book has traded. */
export function firstBoard(run: AccountRun): Listing[] {
  const rules = run.market.rules;
  const { price } = run.market;
  let rungs = RUNGS.least;
  const top = (): number => Number(strikesAround(rules, price, rungs).pop());
  while (rungs < RUNGS.most && top() < Number(price) * (1 + REACH)) rungs++;

  const board = usual(run, strikesAround(rules, price, rungs));
  for (const { instrument } of run.book.trades.filter(isOption)) {
    const { type, strike, size, expiry } = instrument;
    // Only a closed series can expire before the run does.
    if (expiry < run.expiry) continue;
    const listed = listingOf(board, { strike, size, expiry });
    const listing = listed ?? { strike, size, expiry };
    if (!listed) board.push(listing);
    listing.pricing = { ...listing.pricing, [type]: pricingOf(run, instrument) };
  }
  return ascending(board);
}

/** The board after a close, with the strikes that the close has added to it. */
export function grownBoard(
  run: AccountRun,
  board: readonly Listing[],
  close: Amount,
): { board: readonly Listing[]; listed: Amount[] } {
  const month = board.filter(({ expiry }) => expiry === run.expiry).map(({ strike }) => strike);
  const listed = addedStrikes(run.market.rules, month, close);
  return { board: listed.length > 0 ? ascending([...board, ...usual(run, listed)]) : board, listed };
}

/** Rounding may bring two listings to the same terms, and they are then one. */
export function adjustedBoard(board: readonly Listing[], action: CorporateAction): Listing[] {
  const adjusted = board.map(
    ({ pricing, ...listing }): Listing => ({
      ...listing,
      ...adjustmentOf(listing, action).after,
      // A close from before the adjustment says nothing of the new terms.
      pricing: pricing && {
        call: { volatility: pricing.call?.volatility },
        put: { volatility: pricing.put?.volatility },
      },
    }),
  );
  return adjusted.filter((listing) => listingOf(adjusted, listing) === listing);
}

export function ownPricing(board: readonly Listing[], contract: Contract): OwnPricing | undefined {
  return listingOf(board, contract)?.pricing?.[contract.type];
}

/** An option's close. No market prints one here, so it is the model's, but for one brought in on the first day. */
export function simulatedClose(
  { market }: AccountRun,
  { price, board, ...days }: BoardPrices,
  contract: Contract,
): Amount {
  const pricedOn = days.lastHourOf === contract.expiry ? contract.expiry : days.pricedOn;
  const { close, volatility: vol = market.volatility, residual = 0 } = ownPricing(board, contract) ?? {};
  if (close !== undefined && pricedOn === market.date && price === market.price) return close;
  const calibration = aged(
    { inputs: { ...pricingInputs(contract, market), vol }, residual },
    yearsBetween(market.date, pricedOn),
  );
  calibration.inputs.years = Math.max(yearsBetween(pricedOn, contract.expiry), 0);
  return quotedPremium(market.rules, contract, valueCurve(calibration)(Number(price)));
}

/** The months that can be traded: the front month, any that are held, and two later ones that no held month is near. */
export function listedMonths(run: AccountRun, board: readonly Listing[]): JalaliDate[] {
  const held = expiriesOf(board);
  const apart = (month: JalaliDate): boolean =>
    held.every((expiry) => Math.abs(daysBetween(expiry, month)) > MONTH_DAYS / 2);
  return [...held, ...laterExpiries(run.market, run.expiry, calendarOfRun(run)).filter(apart)].sort();
}

/** One month's listings, ascending. A later month has the front month's strikes beside its own. */
export function listingsIn(run: AccountRun, board: readonly Listing[], expiry: JalaliDate): Listing[] {
  if (!listedMonths(run, board).includes(expiry)) return [];
  const front = board
    .filter((listing) => listing.expiry === run.expiry)
    .map(({ strike, size }) => ({ strike, size, expiry }));
  return ascending([
    ...board.filter((listing) => listing.expiry === expiry),
    ...front.filter((terms) => !listingOf(board, terms)),
  ]);
}
