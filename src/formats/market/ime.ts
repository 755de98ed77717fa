import { type Amount, attempt, groupedBy, InputError, type JalaliDate } from "../../engine/core/index.ts";
import type { Chain, MarketContract, UnderlyingDay } from "../../engine/market/index.ts";
import { MAX_COUNT } from "../documents/fields.ts";
import { numberOf, priceDayOf, priceInCell, sizeOf, textOf } from "./cells.ts";
import { contractReader } from "./contract-row.ts";
import { checkRecord, type FieldReader, fieldReader, latestDay, mostCommon } from "./records.ts";
import { type OnProgress, RowLog } from "./row-log.ts";
import { underlyingDayOf } from "./underlyings.ts";

// IME's live board has one record for each strike, with fields that begin "Call" and "Put". Its daily
// report has one for each contract, without the prefix. Futures may lie among the records of either.

interface FuturesRow {
  code: string;
  goods: string;
  date: JalaliDate | null;
  price: Amount | null;
  size: number | null;
  day?: UnderlyingDay;
}

const FUTURES_DESCRIPTION = /^قرارداد آتی (.+?)(?: تحویل .*)?$/;

const dayOf = (field: FieldReader, record: unknown): JalaliDate | null =>
  priceDayOf(field(record, "DT") ?? field(record, "LastUpdate"));

function settlementOf(field: FieldReader, record: unknown, prefix = ""): Amount | null {
  const price = (name: string): Amount | null => priceInCell(field(record, prefix + name), "close");
  return price("TodaySettlementPrice") ?? price("LastSettlementPrice");
}

const lastOf = (field: FieldReader, record: unknown, prefix = ""): unknown =>
  field(record, `${prefix}LastTradedPrice`) ?? field(record, `${prefix}LastPrice`);

function futuresOf(field: FieldReader, record: unknown): FuturesRow | undefined {
  const [, goods] = FUTURES_DESCRIPTION.exec(textOf(field(record, "ContractDescription"))) ?? [];
  if (!goods) return undefined;
  const code = textOf(field(record, "ContractCode")).toUpperCase();
  const size = sizeOf(field(record, "ContractSize"));
  const day = underlyingDayOf({
    last: lastOf(field, record),
    previousClose: field(record, "LastSettlementPrice"),
  });
  return { code, goods, size, day, date: dayOf(field, record), price: settlementOf(field, record) };
}

/** Finds an option's underlying futures by the board's code, or else by commodity and month. */
function attachFutures(contract: MarketContract, group: string, futures: readonly FuturesRow[]): void {
  if (!contract.ime?.onFutures) return;
  const month = contract.symbol.slice(2, 6).toUpperCase();
  const sameDay = futures.filter(({ date }) => date === contract.ime?.date);
  const found =
    sameDay.find(({ code }) => code === group) ??
    sameDay.find(({ code, goods }) => code.endsWith(month) && contract.underlying.includes(goods));
  if (!found) return;
  contract.underlyingPrice = found.price;
  if (found.day) contract.underlyingDay = found.day;
  contract.size = found.size ?? contract.size;
}

/** A size from a day's trades: value ÷ volume ÷ price. The price is not quite their average, so the figure is rounded. */
function tradedSize(own: (name: string) => unknown): number | null {
  const figure = (name: string): number => Number(attempt(() => numberOf(own(name), name)).value ?? 0);
  const price = figure("TodaySettlementPrice") || figure("LastPrice") || figure("LastTradedPrice");
  const exact = figure("TradesValue") / figure("TradesVolume") / price;
  if (!Number.isFinite(exact) || exact < 0.5 || exact > MAX_COUNT) return null;
  const powerOfTen = 10 ** Math.max(Math.round(Math.log10(exact)), 0);
  return Math.abs(Math.log2(exact / powerOfTen)) < 0.5
    ? powerOfTen
    : Math.round(Number(exact.toPrecision(2)));
}

/** An option on goods that has not traded takes the size of the others on its underlying. */
function shareSizes(contracts: readonly MarketContract[]): void {
  const onGoods = contracts.filter(({ ime }) => !ime?.onFutures);
  for (const alike of groupedBy(onGoods, ({ underlying }) => underlying)) {
    const size = mostCommon(alike.filter(({ sizeAssumed }) => !sizeAssumed).map((contract) => contract.size));
    if (size === undefined) continue;
    for (const contract of alike.filter(({ sizeAssumed }) => sizeAssumed)) {
      contract.size = size;
      delete contract.sizeAssumed;
    }
  }
}

export function readIme(records: readonly unknown[], onProgress?: OnProgress): Chain {
  const field = fieldReader(records);
  const readContract = contractReader();
  const log = new RowLog(onProgress);
  const futures: FuturesRow[] = [];
  const options: { contract: MarketContract; group: string }[] = [];

  function readOption(record: unknown, prefix: string): MarketContract {
    const own = (name: string): unknown => field(record, prefix + name);
    const contract = readContract({
      symbol: own("ContractCode"),
      name: own("ContractDescription"),
      strike: field(record, "StrikePrice"),
      expiry: own("LastTradingPersianDate") ?? own("LastTradingDate") ?? own("DeliveryDate"),
      size: own("ContractSize") ?? tradedSize(own),
      close: settlementOf(field, record, prefix),
      last: lastOf(field, record, prefix),
      previousClose: own("LastSettlementPrice"),
      bid: own("BidPrice1"),
      bidSize: own("BidVolume1"),
      ask: own("AskPrice1"),
      askSize: own("AskVolume1"),
      openInterest: own("OpenInterests") ?? own("OpenInterest"),
      trades: own("TradesCount"),
      volume: own("TradesVolume"),
    });
    if (!contract.ime) throw new InputError("not-an-option");
    const margin = priceInCell(own("RequiredMargin"), "margin");
    return { ...contract, ime: { ...contract.ime, date: dayOf(field, record), margin } };
  }

  const codeOf = (record: unknown, prefix = ""): string => textOf(field(record, `${prefix}ContractCode`));
  log.each(records, codeOf, (record, place) => {
    checkRecord(record);
    const future = futuresOf(field, record);
    if (future) return void futures.push(future);
    const sides = ["Call", "Put"].filter((prefix) => codeOf(record, prefix));
    const group = textOf(field(record, "CommodityGroup")).toUpperCase();
    for (const prefix of sides.length > 0 ? sides : [""]) {
      log.attempt(
        place,
        () => codeOf(record, prefix),
        () => options.push({ contract: readOption(record, prefix), group }),
      );
    }
  });

  if (options.length + log.skipped.length === 0) throw new InputError("market-futures-only");
  for (const { contract, group } of options) attachFutures(contract, group, futures);
  const contracts = options.map(({ contract }) => contract);
  shareSizes(contracts);
  const date = latestDay(contracts.map(({ ime }) => ime?.date));
  return { kind: "chain", date, contracts, skipped: log.skipped, otherRows: futures.length };
}
