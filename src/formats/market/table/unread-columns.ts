import { optionalPrice } from "../cells.ts";
import type { TableLayout } from "./layout.ts";
import { numberNormalizer } from "./normalize.ts";
import { type ColumnRole, keyWithoutType, roleOf } from "./roles.ts";
import { mostly, spreadSampleOf } from "./sample.ts";
import { isBlank, type TableRow, type TextTable } from "./table.ts";

/** A word that marks a column as one that the app works out itself, or has no use for. */
const UNNEEDED_WORDS = new Set(
  `delta gamma theta vega rho iv hv volatility leverage margin bsm scholes breakeven intrinsic notional implied
  parity spread score depth yield change chg pct percent var return returns code id sequence eps pe nav sector
  flow weekday unnamed begin start listed individual corporate institutional
  دلتا گاما تتا وگا رو نوسان اهرم تضمین شولز سربهسر ارزش تغییر تغییرات درصد اختلاف شکاف بازده کد شناسه ردیف ساعت
  اولین شروع آغاز بازگشایی حقیقی حقوقی`.split(/\s+/),
);

/** Whole labels of that kind, as `keyWithoutType` spells them. */
const UNNEEDED_LABELS = new RegExp(
  `^(?:${[
    "(?:total)?(?:trades?|market|time)?value|qtotcap|[tn]val|marketcap(?:italization)?",
    "(?:price)?(?:open|first)(?:traded?)?(?:price)?|pf|p[lc][cp]|ref(?:erence)?price",
    "(?:event|last)?time|heven|زمان(?:آخرینمعامله)?|mtradedate|per|no|count|row|index|pe|سربهسر|قیمتسربهسر",
    "bas(?:e|is)vol(?:ume)?|bvol|حجممبنا|capital|sharesoutstanding|m(?:ax|in)quantityorder|openint",
    "(?:bid|ask)(?:order)?count|nobest(?:buy|sell)|z[do]\\d|[pq][do][2-5]|(?:خرید|فروش|تقاضا|عرضه)تعداد",
    "(?:buy|sell)(?:count[in]|[in]volume)",
    "(?:yesterday|previous)open(?:interest|positions)|موقعیت(?:های)?باز(?:دیروز|روزقبل)",
    ".*inscode|pair(?:id|sequence)|notionalvalue|begindate|changepct|initialmargin|impliedvolatility",
    "riskfreerate|timetoexpiry|premiumcontract|(?:vega1|rho100).*|strikepriceapi",
  ].join("|")})$`,
);

/** An underlying's or an adjusted column, or a deeper level of the order book, of a kind that is known. */
const VARIANT = /^(?:ua|base|adj)(?=[_ ])|[2-5]$/i;
/** A price or a count that does not say of what. It stays unexplained when a clearer label takes its role. */
const BARE = /^(?:قیمت|price|حجم|تعداد|volume|size)$/;
/** A bad cell under these is read as empty, so a whole column of them would vanish. */
const FORGIVING: readonly (ColumnRole | null)[] = ["last", "bidSize", "askSize", "volume"];

/** Numbers and dates, but not times of day or percentages. */
const isFigure = (cell: string): boolean =>
  /^\+?\d/.test(cell) && !/^\d\d?:\d\d|^[\d.,٫/]+ ?[%٪]$/.test(cell);

function isUnneeded(label: string): boolean {
  const words = label
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}]+/u);
  return (
    /[%٪]/.test(label) ||
    words.some((word) => UNNEEDED_WORDS.has(word)) ||
    UNNEEDED_LABELS.test(keyWithoutType(label))
  );
}

function isUnderstood(label: string, { header, columns }: TableLayout): boolean {
  const role = roleOf(label);
  // algotik-tse's "Price" is a copy of whichever column its "PriceSource" names.
  if (BARE.test(keyWithoutType(label))) return header.labels.map(keyWithoutType).includes("pricesource");
  if (role) return columns.includes(role) || !FORGIVING.includes(role);
  const plain = label.replace(VARIANT, "");
  return isUnneeded(label) || (plain !== label && (!!roleOf(plain) || isUnneeded(plain)));
}

/** The first column of a saved data frame has no header, and numbers its rows. */
function isRowNumbers(sample: readonly TableRow[], column: number): boolean {
  return column === 0 && mostly(sample, column, (cell) => /^\d{1,6}$/.test(cell));
}

/** The headers of the columns of figures that were left out unexplained. One without a header is `#` and its place. */
export function unreadColumns(table: TextTable, layout: TableLayout): string[] {
  const { header, columns } = layout;
  const sample = spreadSampleOf(table, header);
  const number = numberNormalizer([]);
  const isUnreadable = (cell: string): boolean => !/^[0.]+$/.test(cell) && !optionalPrice(number(cell));
  // Past the header's end, what follows a word is taken for codes, as in Rahavard's files.
  const codesFrom = columns.findIndex(
    (_, column) => isBlank(header.labels.slice(column)) && mostly(sample, column, (cell) => !isFigure(cell)),
  );
  const names = columns.flatMap((role, column) => {
    const label = header.labels[column] ?? "";
    if (role) return FORGIVING.includes(role) && mostly(sample, column, isUnreadable) ? [label] : [];
    if (!mostly(sample, column, isFigure)) return [];
    if (label) return isUnderstood(label, layout) ? [] : [label];
    return isRowNumbers(sample, column) || (codesFrom >= 0 && column > codesFrom) ? [] : [`#${column + 1}`];
  });
  return [...new Set(names)];
}
