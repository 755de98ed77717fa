import { attempt } from "../../../engine/core/index.ts";
import { parseContract } from "../../typed/contract.ts";
import { priceDayOf } from "../cells.ts";
import { symbolType } from "../contract-row.ts";
import { isFullName } from "./header.ts";
import { kindOf, type TableLayout } from "./layout.ts";
import { type ColumnRole, isBarePrice, keyWithoutType } from "./roles.ts";
import { mostly, sampleOf } from "./sample.ts";
import type { TableRow, TextTable } from "./table.ts";

// A broker's list of orders, trades or positions has dates, symbols and prices too, but they are one person's.

/** Labels that only an account has: what was filled, paid, blocked or held. */
const ACCOUNT_LABEL =
  /(?:حجم|تعداد|قیمت)(?:انجام|اجرا)شده|(?:شماره|وضعیت|شناسه|کد)سفارش|میانگین(?:قیمت|کل)?(?:خرید|فروش)|ارزش(?:پرداختی|دریافتی)|مسدود|تعداددارایی|بهایتمامشده|executed|filled|blocked|order(?:id|no|number|status|state)$|(?:buy|sell)(?:average|avg)price|(?:average|avg)(?:buy|sell|cost)/;
/** The whole market's individuals and institutions have average purchase prices too. */
const INVESTOR_CLASS = /حقیقی|حقوقی|individual|corporate|institution/;
const FEE_LABEL = /^(?:مبلغ)?کارمزد|^(?:commission|fees?)$/;
const SIDE_LABEL = /^(?:سمت|طرف|جهت|عملیات|نوع(?:سفارش|معامله|تراکنش|موقعیت))|side$|^(?:action|direction)$/;
const QUANTITY_LABEL = /^(?:تعداد|حجم|مقدار|count|quantity|qty|volume)/;
const SIDE = /^(?:(خرید|buy|bought|long)|فروش|sell|sold|short)(?:[ (-]+(?:فزاینده|افزاینده|کاهنده)\)?)?$/i;

/** «خرید» may be an option's type. Beside a put, or «فروش» beside a call, it is the side of a trade. */
function contradictsType(row: TableRow, side: string): boolean {
  const name = row.find(isFullName);
  const type = name ? attempt(() => parseContract(name)).value?.type : row.map(symbolType).find(Boolean);
  const [word, buy] = SIDE.exec(side) ?? [];
  return !!word && !!type && (type === "call") !== !!buy;
}

/** A history has one price a day; a list of trades has many. */
function repeatsDays(sample: readonly TableRow[], date: number, symbol: number): boolean {
  const days = sample.flatMap((row) => {
    const day = priceDayOf(row[date]);
    return day ? [`${day} ${row[symbol]}`] : [];
  });
  return new Set(days).size < days.length / 2;
}

export function isAccountList(table: TextTable, layout: TableLayout): boolean {
  const { header, columns } = layout;
  const has = (role: ColumnRole): boolean => columns.includes(role);
  const keys = header.labels.map(keyWithoutType);
  const labelled = (pattern: RegExp): boolean =>
    keys.some((key) => pattern.test(key) && !INVESTOR_CLASS.test(key));
  const closes = has("close") && !isBarePrice(header.labels[columns.indexOf("close")] || "price");
  const quotes = has("bid") && has("ask");
  // A broker's board may show the user's holding beside the market's prices.
  if (labelled(ACCOUNT_LABEL)) return !(closes && quotes);
  if (closes || quotes) return false;

  const sample = sampleOf(table, header);
  const isHistory = kindOf(table, layout) === "history";
  if (labelled(FEE_LABEL) && labelled(QUANTITY_LABEL)) return true;
  const side = columns.findIndex((_, column) => mostly(sample, column, (cell) => SIDE.test(cell)));
  if (side < 0) return isHistory && repeatsDays(sample, columns.indexOf("date"), columns.indexOf("symbol"));
  if (isHistory || SIDE_LABEL.test(keys[side] ?? "")) return true;
  return labelled(QUANTITY_LABEL) && sample.some((row) => contradictsType(row, row[side] ?? ""));
}
