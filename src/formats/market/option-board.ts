import type { JalaliDate } from "../../engine/core/index.ts";
import type { Chain, MarketContract } from "../../engine/market/index.ts";
import { isRecord } from "../documents/document.ts";
import { textOf } from "./cells.ts";
import { contractReader } from "./contract-row.ts";
import { dayByDaysLeft } from "./days-left.ts";
import { checkRecord, fieldReader } from "./records.ts";
import { type OnProgress, RowLog } from "./row-log.ts";

const SIDES = [
  { type: "call", suffix: "_C" },
  { type: "put", suffix: "_P" },
] as const;

/** TSETMC's option board: one record for each strike, with the call's and the put's fields side by side. */
export function readOptionBoard(records: readonly unknown[], onProgress?: OnProgress): Chain {
  const field = fieldReader(records);
  const readContract = contractReader();
  const contracts: MarketContract[] = [];
  const daysLeft: [JalaliDate, unknown][] = [];
  const skipped = SIDES.flatMap(({ type, suffix }, side) => {
    const log = new RowLog((done) => onProgress?.((side + done) / SIDES.length));
    const own = (record: unknown, name: string): unknown => field(record, name + suffix);
    const labelOf = (record: unknown): string => textOf(own(record, "lVal18AFC") || own(record, "lVal30"));
    const listed = (record: unknown, sideSuffix: string): unknown =>
      field(record, `lVal18AFC${sideSuffix}`) || field(record, `lVal30${sideSuffix}`);
    log.each(records, labelOf, (record) => {
      // A strike may list one side only. A record with neither is reported once.
      if (!listed(record, suffix) && (side > 0 || (isRecord(record) && listed(record, "_P")))) return;
      checkRecord(record);
      const contract = readContract({
        type,
        symbol: own(record, "lVal18AFC"),
        name: own(record, "lVal30"),
        underlying: field(record, "lval30_UA"),
        strike: field(record, "strikePrice"),
        expiry: field(record, "endDate"),
        size: field(record, "contractSize"),
        close: own(record, "pClosing"),
        last: own(record, "pDrCotVal"),
        previousClose: own(record, "priceYesterday"),
        bid: own(record, "pMeDem"),
        bidSize: own(record, "qTitMeDem"),
        ask: own(record, "pMeOf"),
        askSize: own(record, "qTitMeOf"),
        underlyingLast: field(record, "pDrCotVal_UA"),
        underlyingPreviousClose: field(record, "priceYesterday_UA"),
        underlyingPrice: field(record, "pClosing_UA"),
        openInterest: own(record, "oP"),
        trades: own(record, "zTotTran"),
        volume: own(record, "qTotTran5J"),
      });
      contracts.push(contract);
      daysLeft.push([contract.expiry, field(record, "remainedDay")]);
    });
    return log.skipped;
  });
  skipped.sort((a, b) => a.row - b.row);
  return { kind: "chain", date: dayByDaysLeft(daysLeft), contracts, skipped, otherRows: 0 };
}
