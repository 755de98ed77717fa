/** Option names are short of room, and these underlyings appear in them under another name. */
const FULL_NAMES: readonly (readonly [string, string])[] = [
  ["ص.دارا", "دارا یکم"],
  ["ص آگاه", "پتروآگاه"],
  ["حافرین", "حآفرین"],
  ["نارنج", "نارنج اهرم"],
];

/** What every spelling of a name shares: no spaces, marks or letter case, and one form of each letter. */
export function spellingKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "")
    .replace(/[آأإ]/g, "ا")
    .replace(/ئ/g, "ی")
    .replace(/ؤ/g, "و")
    .replace(/[ةۀ]/g, "ه");
}

const BY_KEY = new Map(FULL_NAMES.map(([short, full]) => [spellingKey(short), full]));

/** The underlying's own symbol, from the way that an option's name writes it. */
export function fullName(name: string): string {
  return BY_KEY.get(spellingKey(name)) ?? name.replace(/^اخز(?=\d)/, "اخزا");
}

export function shortNames(name: string): string[] {
  return FULL_NAMES.filter(([, full]) => full === name).map(([short]) => short);
}

/** Underlyings that TSETMC's files list as funds. The option board itself does not say which are. */
const FUNDS = new Set(
  `آساس|ارزش|اطلس|اهرم|بهین رو|بیدار|پادا|پالایش|پتروآبان|پتروآگاه|پتروپاداش|پناه|توان|تیام|ثمین|جهش|خودران
  |دارا یکم|داریوش|دریا|رویین|سرو|سلام|شتاب|فیروزه|کاریس|لبخند|موج|نارنج اهرم|هم وزن`
    .split("|")
    .map(spellingKey),
);

const GOLD_FUNDS = new Set(
  "طلا|زر|گوهر|عیار|کهربا|مثقال|ناب|نفیس|تابش|زرفام|گنج|جواهر|آلتون|درخشان".split("|").map(spellingKey),
);

export function isGoldFund(name: string): boolean {
  return GOLD_FUNDS.has(spellingKey(name));
}

export function isKnownFund(name: string): boolean {
  return FUNDS.has(spellingKey(name)) || isGoldFund(name);
}
