import type { OptionType } from "../../../engine/core/index.ts";
import { spellingKey } from "../../../engine/instruments/index.ts";
import { textOf } from "../cells.ts";
import type { TableRow } from "./table.ts";

/** Header labels for each role, most reliable first. Spaces, punctuation, case and units are ignored. */
const HEADERS = {
  symbol:
    "نماد|نماد اختیار|نماد قرارداد|نماد معاملاتی|کد قرارداد|symbol|ticker|option symbol|contract code|lVal18AFC|l18",
  name: "نام|نام قرارداد|نام اختیار|نام نماد|نام کامل|شرح|شرح قرارداد|عنوان|قرارداد|name|contract name|option name|contract description|description|contract|lVal30|l30|instrument name",
  type: "نوع اختیار|نوع قرارداد|نوع|option type|call put|put call|type|right",
  underlying:
    "دارایی پایه|نماد دارایی پایه|نماد پایه|نام دارایی پایه|سهم پایه|پایه|ua ticker|underlying|underlying symbol|underlying ticker|underlying asset|ua symbol|base_l18|stock|underlying name",
  strike: "قیمت اعمال|اعمال|قیمت توافقی|strike price|strike|exercise price|price strike",
  expiry:
    "تاریخ سررسید|سررسید|تاریخ اعمال|تاریخ انقضا|تاریخ پایان|end date|expiry|expiry date|expiration|expiration date|maturity|maturity date|expiry jalali|expiry gregorian|date end|ex date|exercise date|زمان سررسید|روز سررسید",
  size: "اندازه قرارداد|اندازه|contract size|size|multiplier|lot size|size contract|contract multiplier",
  close:
    "قیمت پایانی|قیمت پایانی مقدار|پایانی|قیمت تسویه|قیمت پایانی اختیار|adj final|final|adj close|close price|closing price|pClosing|today settlement price|settlement price|close|closing|settlement|final price|price close|pc|قیمت اختیار|پرمیوم|premium|قیمت|price",
  last: "آخرین قیمت|قیمت آخرین معامله|آخرین معامله|آخرین معامله مقدار|آخرین قیمت مقدار|آخرین|قیمت آخر|last price|last traded price|last trade price|last trade|pDrCotVal|last|price last|pl",
  bid: "قیمت خرید|بهترین قیمت خرید|بهترین خرید|خرید قیمت|قیمت تقاضا|بهترین تقاضا|قیمت بهترین تقاضا|مظنه خرید|تقاضا|خرید|bid price|best bid|bid|pd1|pMeDem",
  bidSize:
    "حجم بهترین تقاضا|حجم بهترین خرید|حجم تقاضا|حجم خرید|خرید حجم|تقاضا حجم|bid size|bid volume|bid vol|bid quantity|bid qty|qTitMeDem|qd1",
  ask: "قیمت فروش|بهترین قیمت فروش|بهترین فروش|فروش قیمت|قیمت عرضه|بهترین عرضه|قیمت بهترین عرضه|مظنه فروش|عرضه|فروش|ask price|best ask|ask|offer|po1|pMeOf",
  askSize:
    "حجم بهترین عرضه|حجم بهترین فروش|حجم عرضه|حجم فروش|فروش حجم|عرضه حجم|ask size|ask volume|ask vol|ask quantity|ask qty|qTitMeOf|qo1",
  underlyingPrice:
    "قیمت پایانی دارایی پایه|قیمت دارایی پایه|پایانی دارایی پایه|قیمت پایانی سهم پایه|قیمت پایانی سهم|قیمت پایانی پایه|قیمت سهم پایه|قیمت پایه|قیمت سهم|ua close price|underlying price|underlying close|spot price|spot|قیمت مبنای دارایی پایه|ua final|base pc|underlying close price|stock price",
  underlyingLast:
    "آخرین قیمت دارایی پایه|ua last price|underlying last price|underlying last|آخرین قیمت سهم پایه|آخرین دارایی پایه|ua last traded price|ua close|base pl",
  underlyingPreviousClose:
    "قیمت دیروز دارایی پایه|ua yesterday price|underlying previous close|دیروز دارایی پایه|ua y final|base py",
  openInterest:
    "موقعیت های باز|موقعیت باز|تعداد موقعیت های باز|تعداد موقعیت باز|open positions|open interest|oi|موقیعت های باز|interest open|open position|open position num",
  trades:
    "تعداد معاملات|دفعات معامله|تعداد|trades num|trades|trade count|number of trades|total number of trades|zTotTran|tno",
  volume:
    "حجم معاملات|حجم|trades volume|trade volume|volume|vol|حجم معامله|total number of shares traded|qTotTran5J|tvol",
  isin: "isin|کد isin|شناسه isin|آیزین|کد 12 رقمی نماد|insID|کد نماد|instrument id|nsc code",
  daysLeft:
    "روز تا سررسید|روزهای تا سررسید|روز مانده تا سررسید|روزهای باقی مانده|روز باقی مانده|روزهای مانده|روز مانده|مانده تا سررسید|days to maturity|days to expiry|days left|remained day|dte|روزهای تقویمی",
  tradingDaysLeft: "روزهای معاملاتی|روزهای کاری|trading days|business days",
  date: "تاریخ|تاریخ شمسی|تاریخ میلادی|تاریخ معامله|روز|date|dtyyyymmdd|trade date|jdate|dEven|dt|day|trading date|timestamp|as of",
  previousClose:
    "قیمت دیروز|دیروز|قیمت پایانی دیروز|پایانی دیروز|قیمت روز قبل|yesterday|yesterday price|price yesterday|previous close|prev close|last settlement price|previous close price|pre closing price|y final|py",
  high: "بیشترین قیمت|بالاترین قیمت|حداکثر قیمت|بیشترین|بالاترین|high|high price|price max|max price|pmax",
  low: "کمترین قیمت|پایین ترین قیمت|حداقل قیمت|کمترین|پایین ترین|low|low price|price min|min price|pmin",
  bookLevel: "ob level|order book level",
  bandTop: "سقف قیمت مجاز|حداکثر قیمت مجاز|max lim|max allowed|high allowed price|price limit upper|tmax",
  bandBottom: "کف قیمت مجاز|حداقل قیمت مجاز|min lim|min allowed|low allowed price|price limit lower|tmin",
  underlyingBid: "ua bid price|ua bid",
  underlyingAsk: "ua ask price|ua ask",
  underlyingBandTop: "ua max lim",
  underlyingBandBottom: "ua min lim",
} as const;

export type ColumnRole = keyof typeof HEADERS;
const ALL_ROLES = Object.keys(HEADERS) as ColumnRole[];

/** Roles that only programs' tables have, under headers that leave no doubt. A user is not asked about them. */
const UNASKED = [
  "bookLevel",
  "bandTop",
  "bandBottom",
  "underlyingBid",
  "underlyingAsk",
  "underlyingBandTop",
  "underlyingBandBottom",
] as const;

export type AskedRole = Exclude<ColumnRole, (typeof UNASKED)[number]>;
export const isAsked = (role: ColumnRole): role is AskedRole => !UNASKED.some((own) => own === role);
export const ROLES = ALL_ROLES.filter(isAsked);

/** The role of each column in turn; `null` for one that is not used. */
export type Columns = readonly (ColumnRole | null)[];

/** The roles that a board can do without. Two columns that fit one are no reason to ask. */
export const SECONDARY: readonly ColumnRole[] = [
  "last",
  "bidSize",
  "askSize",
  "volume",
  "isin",
  "underlyingLast",
  "underlyingPreviousClose",
  ...UNASKED,
];

const KNOWN = new Map(
  ALL_ROLES.flatMap((role) =>
    HEADERS[role].split("|").map((header, rank) => [spellingKey(header), { role, rank }] as const),
  ),
);

interface Match {
  role: ColumnRole;
  rank: number;
}

/** The best quotes are spelled in too many ways to list: a side and a measure, in either order. */
const BEST = /best|top|بهترین|سفارش|مظنه|پیشنهادی?|(?:سطر|ردیف)?اول|(?:level)?(?<!\d)1$/g;
const QUOTE_SIDES = [
  { side: /bid|demand|buy|تقاضا|خرید/, price: "bid", size: "bidSize" },
  { side: /ask|offer|supply|sell|عرضه|فروش/, price: "ask", size: "askSize" },
] as const;
const UNLISTED_RANK = 100;

function quoteMatch(key: string): Match | undefined {
  const bare = key.replace(BEST, "");
  // Without "best", a buy price may be what the user paid.
  if (bare === key && /buy|sell/.test(key)) return undefined;
  for (const { side, price, size } of QUOTE_SIDES) {
    const measure = bare.replace(side, "");
    if (measure === bare) continue;
    if (/^(?:|price|قیمت)$/.test(measure)) return { role: price, rank: UNLISTED_RANK };
    if (/^(?:size|vol|volume|qty|quantity|حجم)$/.test(measure)) return { role: size, rank: UNLISTED_RANK };
  }
  return undefined;
}

const matchOf = (key: string): Match | undefined => KNOWN.get(key) ?? quoteMatch(key);

const UNIT = /(?:به)?(?:ریال|تومان|rials?|tomans?|irr)$/;

const TYPE_WORDS = {
  call: /اختیار(?:های)?[ \u200C]?خرید|(?<!\p{L})(?:کال|calls?)(?!\p{L})/iu,
  put: /اختیار(?:های)?[ \u200C]?فروش|(?<!\p{L})(?:پوت|puts?)(?!\p{L})/iu,
};

function keyOf(label: string): string {
  return spellingKey(textOf(label).replace(/\((?:شمسی|میلادی|سهم|روز)\)/, "")).replace(UNIT, "");
}

/** The option type named in a label such as «قیمت اختیار خرید» or "Put bid"; `null` for neither or both. */
export function typeIn(label: string): OptionType | null {
  const [call, put] = [TYPE_WORDS.call.test(label), TYPE_WORDS.put.test(label)];
  return call === put || /^نوع/.test(label) ? null : call ? "call" : "put";
}

export function keyWithoutType(label: string): string {
  const type = typeIn(label);
  return keyOf(type ? label.replace(TYPE_WORDS[type], "") : label);
}

export const isBareType = (label: string): boolean => typeIn(label) !== null && keyWithoutType(label) === "";
/** A label such as «قیمت», which does not say whose price it is. */
export const isBarePrice = (label: string): boolean => /^(?:قیمت|price)$/.test(keyWithoutType(label));
export const surelyMeansType = (label: string): boolean => /اختیار|option|call/i.test(label);
export const roleOf = (label: string): ColumnRole | undefined => matchOf(keyWithoutType(label))?.role;

/** Whether prices are in tomans, by the column's label or else by a title such as «ارقام به تومان». */
export function inTomans(label: string, title: string): boolean {
  if (/ریال|rial/i.test(label)) return false;
  return /تومان|toman/i.test(label) || /(?:به|واحد ?:?|\(|\bin) ?(?:تومان|toman)/i.test(title);
}

/**
 * Assigns roles by label. The best-ranked label wins a role; tied labels all keep it, for the caller to
 * resolve.
 */
export function rolesOf(header: TableRow): Columns {
  const labels = header.map(textOf);
  const keys = labels.map(keyWithoutType);
  const matches = keys.map(matchOf);
  // TSETMC's export calls the day's first price FIRST, and yesterday's adjusted close OPEN.
  if (keys.includes("first") && keys.includes("open")) {
    matches[keys.indexOf("open")] = { role: "previousClose", rank: Infinity };
  }
  // The previous close is not back-adjusted, so pair it with the unadjusted close.
  if (keys.includes("final") && matches.some((match) => match?.role === "previousClose")) {
    matches[keys.indexOf("final")] = { role: "close", rank: -1 };
  }
  // Libraries that call the closing price "final" call the last trade "close".
  if (keys.includes("final") && keys.includes("close")) {
    matches[keys.indexOf("close")] = { role: "last", rank: UNLISTED_RANK };
  }
  // These labels of oxtapus are too short or too common to trust in another table.
  if (keys.includes("yfinal") || keys.includes("exdate")) {
    for (const [key, role] of Object.entries({ k: "strike", t: "daysLeft", capital: "size" } as const)) {
      if (keys.includes(key)) matches[keys.indexOf(key)] = { role, rank: UNLISTED_RANK };
    }
  }
  if (!matches.some((match) => match?.role === "underlyingPrice")) {
    for (const [column, match] of matches.entries()) {
      if (match?.role === "underlyingLast") matches[column] = { ...match, role: "underlyingPrice" };
    }
  }
  const groupKey = (column: number): string => `${matches[column]?.role} ${typeIn(labels[column] ?? "")}`;
  const best = new Map<string, number>();
  for (const [column, match] of matches.entries()) {
    if (match) best.set(groupKey(column), Math.min(match.rank, best.get(groupKey(column)) ?? Infinity));
  }
  return matches.map((match, column) =>
    match && match.rank === best.get(groupKey(column)) ? match.role : null,
  );
}
