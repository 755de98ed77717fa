import { CONVENTION } from "../../core/index.ts";
import { type Clearing, contractTransfer } from "../clearing.ts";
import { lapse, payOn } from "../payments.ts";
import { settleContracts } from "../series-book.ts";

/** A halted underlying: every position in the money is settled in cash at the last close, without requests. */
export function settleHalted(clearing: Clearing): void {
  const { cashWhenHalted: provenance = CONVENTION, paymentDay } = clearing.rules.expiry;
  const books = clearing.announcePrice(0, provenance);
  for (const book of books) {
    const { series, openInterest: contracts } = book;
    if (contracts > 0 && clearing.inTheMoney(book, 0)) {
      const transfers = [...book.buyers, ...book.writers].map((position) => {
        position.cashUnits = position.open * series.size;
        settleContracts(position, [], position.open);
        return contractTransfer(series, position.account, position.net > 0, position.cashUnits, "exercise");
      });
      const explanation = [clearing.amounts(book).explain("cash-settlement", contracts * series.size)];
      const event = { kind: "match", round: "halt", contracts, pool: contracts } as const;
      clearing.record(book, event, { provenance, transfers, explanation });
    }
    lapse(clearing, book);
  }
  payOn(clearing, paymentDay.value, books, ["cash-settlement", "fee"]);
}
