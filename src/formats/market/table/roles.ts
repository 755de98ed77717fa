import { spellingKey } from "../../../engine/market/names.ts";
import { textOf } from "../cells.ts";
import type { Row } from "./table.ts";

/** Headers for each role, the surest first. Spaces, marks, letter case and units do not matter. */
const HEADERS = {
  symbol:
    "نماد|نماد اختیار|نماد قرارداد|نماد معاملاتی|کد قرارداد|symbol|ticker|option symbol|contract code|lVal18AFC|l18",
  name: "نام|نام قرارداد|نام اختیار|نام نماد|نام کامل|شرح|شرح قرارداد|عنوان|قرارداد|name|contract name|option name|contract description|description|contract|lVal30|l30",
  type: "نوع اختیار|نوع قرارداد|نوع|option type|call put|put call|type|right",
  underlying:
    "دارایی پایه|نماد دارایی پایه|نماد پایه|نام دارایی پایه|سهم پایه|پایه|ua ticker|underlying|underlying symbol|underlying ticker|underlying asset",
  strike: "قیمت اعمال|اعمال|قیمت توافقی|strike price|strike|exercise price",
  expiry:
    "تاریخ سررسید|سررسید|تاریخ اعمال|تاریخ انقضا|تاریخ پایان|end date|expiry|expiry date|expiration|expiration date|maturity|maturity date",
  size: "اندازه قرارداد|اندازه|contract size|size|multiplier|lot size",
  close:
    "قیمت پایانی|قیمت پایانی مقدار|پایانی|قیمت تسویه|قیمت پایانی اختیار|adj final|final|adj close|close price|closing price|pClosing|today settlement price|settlement price|close|closing|settlement|قیمت اختیار|پرمیوم|premium|قیمت|price",
  bid: "قیمت خرید|بهترین قیمت خرید|بهترین خرید|خرید قیمت|قیمت تقاضا|بهترین تقاضا|قیمت بهترین تقاضا|مظنه خرید|تقاضا|خرید|bid price|best bid|bid",
  ask: "قیمت فروش|بهترین قیمت فروش|بهترین فروش|فروش قیمت|قیمت عرضه|بهترین عرضه|قیمت بهترین عرضه|مظنه فروش|عرضه|فروش|ask price|best ask|ask|offer",
  underlyingPrice:
    "قیمت پایانی دارایی پایه|قیمت دارایی پایه|پایانی دارایی پایه|قیمت سهم پایه|قیمت پایه|قیمت سهم|ua close price|underlying price|underlying close|spot price|spot",
  openInterest:
    "موقعیت های باز|موقعیت باز|تعداد موقعیت های باز|تعداد موقعیت باز|open positions|open interest|oi",
  trades:
    "تعداد معاملات|دفعات معامله|تعداد|حجم معاملات|حجم|trades num|trades|trade count|trades volume|volume",
  daysLeft:
    "روز تا سررسید|روزهای باقی مانده|روز باقی مانده|روزهای مانده|روز مانده|مانده تا سررسید|days to maturity|days to expiry|days left|remained day|dte",
  date: "تاریخ|تاریخ شمسی|تاریخ میلادی|تاریخ معامله|روز|date|dtyyyymmdd|trade date|jdate|dEven|dt|day",
  previousClose:
    "قیمت دیروز|دیروز|قیمت پایانی دیروز|پایانی دیروز|قیمت روز قبل|yesterday|yesterday price|price yesterday|previous close|prev close|last settlement price",
} as const;

export type Role = keyof typeof HEADERS;
export const ROLES = Object.keys(HEADERS) as Role[];

/** The role of each column in turn; `null` for one that is not used. */
export type Columns = readonly (Role | null)[];

const KNOWN = new Map(
  ROLES.flatMap((role) =>
    HEADERS[role].split("|").map((header, rank) => [spellingKey(header), { role, rank }] as const),
  ),
);
const UNIT = /(?:به)?(?:ریال|تومان|rials?|tomans?|irr)$/;

function keyOf(header: string): string {
  const text = textOf(header);
  return spellingKey(text.replace(/\((?:شمسی|میلادی|سهم|روز)\)/, "")).replace(UNIT, "");
}

export function inTomans(header: string): boolean {
  return /تومان|toman/i.test(header);
}

/** Where several headers suit one role the surest wins. Equal ones all keep it, for the caller to settle. */
export function rolesOf(header: Row): Columns {
  const keys = header.map(keyOf);
  const matches = keys.map((key) => KNOWN.get(key));
  // TSETMC's export calls the day's first price FIRST, and yesterday's adjusted close OPEN.
  if (keys.includes("first") && keys.includes("open")) {
    matches[keys.indexOf("open")] = { role: "previousClose", rank: Infinity };
  }
  const best = new Map<Role, number>();
  for (const match of matches) {
    if (match) best.set(match.role, Math.min(match.rank, best.get(match.role) ?? Infinity));
  }
  return matches.map((match) => (match && match.rank === best.get(match.role) ? match.role : null));
}
