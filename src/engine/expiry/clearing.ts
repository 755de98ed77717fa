import { depth, moneyness } from "../contracts/option.ts";
import type { Term } from "../explanation.ts";
import { type Amount, amount, dec } from "../money.ts";
import { type Random, seededRandom } from "../random.ts";
import { rulesOf } from "../rulebooks/lookup.ts";
import type { Basis } from "../rulebooks/rule.ts";
import type { Allocation, Rulebook } from "../rulebooks/rulebook.ts";
import { type Book, openBooks } from "./book.ts";
import type { Expiry, Series } from "./expiry.ts";
import { type Funds, fundsOf, isLimited } from "./funds.ts";
import type { Day, ExpiryEvent, Purpose, Step, Transfer } from "./steps.ts";
import { inTheMoneyTerm, priceOn, type Tariff, tariffOf } from "./tariff.ts";

interface Particulars {
  basis?: Basis;
  transfers?: Transfer[];
  explanation?: Term[];
}

/** The clearing house at work on one expiry: its books, the accounts' funds, the day, and the steps so far. */
export class Clearing {
  readonly expiry: Expiry;
  readonly rules: Rulebook;
  readonly method: Allocation;
  readonly random: Random;
  readonly books: Book[];
  readonly steps: Step[] = [];
  day: Day = 0;
  private readonly funds: Map<string, Funds>;
  private readonly tariffs = new Map<Book, Tariff>();

  constructor(expiry: Expiry) {
    this.expiry = expiry;
    this.rules = rulesOf(expiry);
    this.method = expiry.allocation ?? this.rules.expiry.allocation.value;
    this.random = seededRandom(expiry.seed);
    this.books = openBooks(expiry);
    this.funds = new Map(expiry.accounts.filter(isLimited).map((party) => [party.id, fundsOf(party)]));
  }

  fundsOf(account: string): Funds {
    return this.funds.get(account) ?? { near: 0, far: 0 };
  }

  tariff(book: Book): Tariff {
    const tariff = this.tariffs.get(book) ?? tariffOf(this.expiry, book.series);
    this.tariffs.set(book, tariff);
    return tariff;
  }

  inTheMoney(book: Book, day: number): boolean {
    return moneyness(this.rules, book.series, priceOn(this.expiry, day)) === "in";
  }

  /** The series that have anything to settle: deepest in the money first, ties in the document's order. */
  deepestFirst(day: number): Book[] {
    const price = priceOn(this.expiry, day);
    return this.books
      .filter((book) => book.openInterest > 0 || book.strangers.length > 0)
      .map((book) => ({ book, inside: depth(book.series, price) }))
      .sort((a, b) => b.inside.comparedTo(a.inside))
      .map(({ book }) => book);
  }

  record(book: Book | null, event: ExpiryEvent, particulars: Particulars = {}): void {
    const { basis = this.rules.expiry.procedure, transfers = [], explanation = [] } = particulars;
    this.steps.push({
      ...event,
      day: this.day,
      ...(book && { series: book.series.id }),
      basis: { mark: basis.mark, source: basis.source },
      transfers,
      explanation,
    });
  }

  /** Opens a day with its price, and gives the series in the order in which they settle. */
  announcePrice(day: number, basis?: Basis): Book[] {
    this.day = day;
    const price = priceOn(this.expiry, day);
    const books = this.deepestFirst(day);
    const standing = books.map(({ series }) => ({
      series: series.id,
      moneyness: moneyness(this.rules, series, price),
    }));
    const explanation = books.map(({ series }) => inTheMoneyTerm(this.expiry, series, day));
    this.record(null, { kind: "price", price, moneyness: standing }, { basis, explanation });
    return books;
  }
}

/** Contracts in so many shares or grams. Part of one need not be a finite decimal. */
function contractsIn(units: number, { size }: Series): Amount {
  return units % size === 0 ? String(units / size) : amount(dec(units).div(size).toDecimalPlaces(12));
}

/** Contracts that an account hands to the clearing house (`gives`) or takes from it. */
export function contractTransfer(
  series: Series,
  account: string,
  gives: boolean,
  units: number,
  why: Purpose,
): Transfer {
  const [from, to] = gives ? [account, null] : [null, account];
  return { from, to, what: "contracts", amount: contractsIn(units, series), why, series: series.id, units };
}
