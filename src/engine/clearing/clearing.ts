import {
  type Amount,
  amount,
  type Calculation,
  dec,
  memoize,
  type Provenance,
  type Random,
  seededRandom,
} from "../core/index.ts";
import { moneyness, signedIntrinsic } from "../instruments/index.ts";
import type { Allocation, Rulebook } from "../rules/index.ts";
import { type Funds, fundsOf, isLimited } from "./funds.ts";
import type { ExpiryScenario, Series } from "./scenario.ts";
import { openBooks, type SeriesBook } from "./series-book.ts";
import { explainInTheMoney, moneynessOn, priceOn, settlementAmounts } from "./settlement-amounts.ts";
import type { ClearingDay, ClearingReason, ClearingStep, ClearingTransfer, ExpiryEvent } from "./steps.ts";

interface StepDetails {
  provenance?: Provenance;
  transfers?: ClearingTransfer[];
  explanation?: Calculation[];
}

/** The working state of one expiry: the series' books, the accounts' funds, the day, and the steps so far. */
export class Clearing {
  readonly expiry: ExpiryScenario;
  readonly rules: Rulebook;
  readonly method: Allocation;
  readonly random: Random;
  readonly books: SeriesBook[];
  readonly steps: ClearingStep[] = [];
  day: ClearingDay = 0;
  private readonly funds: Map<string, Funds>;
  readonly amounts = memoize((book: SeriesBook) => settlementAmounts(this.expiry, book.series));

  constructor(expiry: ExpiryScenario) {
    this.expiry = expiry;
    this.rules = expiry.rules;
    this.method = expiry.allocation ?? this.rules.expiry.allocation.value;
    this.random = seededRandom(expiry.seed);
    this.books = openBooks(expiry);
    this.funds = new Map(expiry.accounts.filter(isLimited).map((party) => [party.id, fundsOf(party)]));
  }

  fundsOf(account: string): Funds {
    return this.funds.get(account) ?? { near: 0, far: 0 };
  }

  inTheMoney(book: SeriesBook, day: number): boolean {
    return moneynessOn(this.expiry, book.series, day) === "in";
  }

  /** The series that have anything to settle: deepest in the money first, ties in the scenario's order. */
  deepestFirst(day: number): SeriesBook[] {
    const price = priceOn(this.expiry, day);
    return this.books
      .filter((book) => book.openInterest > 0 || book.requestersWithoutPosition.length > 0)
      .map((book) => ({ book, inside: signedIntrinsic(book.series, price) }))
      .sort((a, b) => b.inside.comparedTo(a.inside))
      .map(({ book }) => book);
  }

  record(book: SeriesBook | null, event: ExpiryEvent, details: StepDetails = {}): void {
    const { provenance = this.rules.expiry.procedure, transfers = [], explanation = [] } = details;
    this.steps.push({
      ...event,
      day: this.day,
      ...(book && { series: book.series.id }),
      provenance: { confidence: provenance.confidence, source: provenance.source },
      transfers,
      explanation,
    });
  }

  /** Opens a day with its price, and gives the series in the order in which they settle. */
  announcePrice(day: number, provenance?: Provenance): SeriesBook[] {
    this.day = day;
    const price = priceOn(this.expiry, day);
    const books = this.deepestFirst(day);
    const bySeries = books.map(({ series }) => ({
      series: series.id,
      moneyness: moneyness(this.rules, series, price),
    }));
    const explanation = books.map(({ series }) => explainInTheMoney(this.expiry, series, day));
    this.record(null, { kind: "price", price, moneyness: bySeries }, { provenance, explanation });
    return books;
  }
}

/** Contracts in so many shares or grams. Part of one need not be a finite decimal. */
function contractsIn(units: number, { size }: Series): Amount {
  return units % size === 0
    ? (`${units / size}` as Amount)
    : amount(dec(units).div(size).toDecimalPlaces(12));
}

/** Contracts that an account hands to the clearing house (`gives`) or takes from it. */
export function contractTransfer(
  series: Series,
  account: string,
  gives: boolean,
  units: number,
  reason: ClearingReason,
): ClearingTransfer {
  const [from, to] = gives ? [account, null] : [null, account];
  return {
    from,
    to,
    asset: "contracts",
    amount: contractsIn(units, series),
    reason,
    series: series.id,
    units,
  };
}
