import { strToU8, zipSync } from "fflate";

// Small files in the exchanges' formats, with invented figures. All describe one board, of 1403/08/22.

/** Strike, Gregorian expiry, size, then close, bid, ask, open interest and trades of the call and of the put. */
const STRIKES = [
  [14000, "20241218", 1000, [3300, 3250, 3400, 900, 12], [210, 200, 215, 4000, 30]],
  [16000, "20241218", 1000, [1850, 1800, 1900, 5200, 140], [760, 740, 780, 3100, 95]],
  [18000, "20241218", 1000, [900, 500, 950, 7000, 61], [1900, 0, 0, 20, 0]],
  [20000, "20241218", 1000, [1, 0, 0, 0, 0], [2100, 0, 0, 5, 0]],
  [30000, "20241218", 1000, [1, 0, 2, 800, 3], [1, 0, 0, 0, 0]],
  [15385, "20250122", 1300, [3000, 2900, 3050, 60, 2], [800, 790, 850, 45, 1]],
] as const;
const JALALI = { 20241218: "1403/09/28", 20250122: "1403/11/03" };
const DAYS_LEFT = { 20241218: 36, 20250122: 71 };
const PRICE = 16570;

const ROWS = (["call", "put"] as const).flatMap((type, side) =>
  STRIKES.map(([strike, end, size, ...sides], index) => {
    const [close, bid, ask, openInterest, trades] = sides[side];
    const symbol = `${"ضط"[side]}هرم900${index}`;
    const name = `اختيار${"خف"[side]} اهرم-${strike}-${JALALI[end]}`;
    const code = `4307236780177${side}77${index}`;
    const isin = `IRO${"9F"[side]}AHRM900${index}`;
    return { type, strike, end, size, close, bid, ask, openInterest, trades, symbol, name, code, isin };
  }),
);

/** What each format must give, where it holds the field. */
export const CONTRACTS = ROWS.map((row) => ({
  symbol: row.symbol,
  underlying: "اهرم",
  type: row.type,
  strike: String(row.strike),
  size: row.size,
  expiry: JALALI[row.end],
  close: ["ضهرم9003", "طهرم9004"].includes(row.symbol) ? null : String(row.close),
  bid: row.bid ? String(row.bid) : null,
  ask: row.ask ? String(row.ask) : null,
  underlyingPrice: String(PRICE),
}));

export function optionBoardRecords(underlying = "اهرم", price = PRICE) {
  return STRIKES.map(([strike, end, size], index) => {
    const side = (row, suffix) => ({
      [`insCode_${suffix}`]: row.code,
      [`lVal18AFC_${suffix}`]: row.symbol.replace("هرم", underlying.slice(-3)),
      [`lVal30_${suffix}`]: row.name.replace("اهرم", underlying),
      [`pClosing_${suffix}`]: row.close,
      [`pDrCotVal_${suffix}`]: row.close + 7,
      [`pMeDem_${suffix}`]: row.bid,
      [`pMeOf_${suffix}`]: row.ask,
      [`oP_${suffix}`]: row.openInterest,
      [`zTotTran_${suffix}`]: row.trades,
    });
    return {
      contractSize: size,
      lval30_UA: underlying,
      pClosing_UA: price,
      endDate: end,
      strikePrice: strike,
      remainedDay: DAYS_LEFT[end],
      ...side(ROWS[index], "C"),
      ...side(ROWS[index + STRIKES.length], "P"),
    };
  });
}

export const optionBoard = (records: unknown[] = optionBoardRecords()) =>
  JSON.stringify({ instrumentOptMarketWatch: records });

export const FLAT_ROWS: (string | number)[][] = [
  "contract_size,ua_ticker,ua_close_price,end_date,strike_price,days_to_maturity,tse_code,last_price,open_positions,close_price,trades_num,name,ticker,bid_price,ask_price,option_type".split(
    ",",
  ),
  ...ROWS.map((row) => [
    ...[row.size, "اهرم", PRICE, row.end, row.strike, DAYS_LEFT[row.end], row.code, row.close + 7],
    ...[row.openInterest, row.close, row.trades, row.name, row.symbol, row.bid, row.ask, row.type],
  ]),
];

export function delimited(rows: readonly unknown[][], separator = ",", newline = "\n"): string {
  const quoted = (cell) => (String(cell).includes(separator) ? `"${cell}"` : cell);
  return rows.map((row) => row.map(quoted).join(separator) + newline).join("");
}

export const LISTINGS = [
  {
    code: "17914401175772326",
    isin: "IRT1AHRM0001",
    symbol: "اهرم",
    name: "صندوق اهرمي",
    close: PRICE,
    kind: 305,
  },
  {
    code: "11",
    isin: "IRS4MOBN0011",
    symbol: "همبين102",
    name: "اختيارف ت مبين17952-04/02/10",
    close: 1,
    kind: 600,
  },
  ...ROWS.map((row) => ({ ...row, kind: row.type === "call" ? 311 : 312 })),
].map((listing) => ({ size: 1, bid: 0, ask: 0, trades: 0, ...listing }));

export function marketText(listings = LISTINGS): string {
  const prices = listings.map(
    (row) =>
      `${row.code},${row.isin},${row.symbol},${row.name},122958,0,${row.close},9,${row.trades},0,0,0,0,8,,1,5,3,68,500000.00,1.00,${row.size},${row.kind}`,
  );
  const book = listings.flatMap((row) => [
    `${row.code},2,1,1,5,99999,1,1`,
    `${row.code},1,1,1,${row.bid},${row.ask},10,10`,
  ]);
  return `1,2,3@03/08/22 12:30:00,F,2000000@${prices.join(";")}@${book.join(";")}@9778669336`;
}

export function marketWatch(listings = LISTINGS): string {
  const marketwatch = listings.map((row) => ({
    ...{ lva: row.symbol, lvc: row.name, insID: row.isin, insCode: row.code, ztd: row.size, ztt: row.trades },
    ...{ pcl: row.close, pdv: 9, py: 8, pmd: row.bid, pmo: row.ask, pClosing: 0 },
  }));
  return JSON.stringify({ marketwatch });
}

/** Gregorian date, close, and the adjusted previous close. A capital increase of 100% comes on the fifth day. */
export const PAST = [
  ["2024-11-02", 2000, 1980],
  ["2024-11-03", 2060, 2000],
  ["2024-11-04", 2020, 2060],
  ["2024-11-05", 2100, 2020],
  ["2024-11-16", 1090, 1050],
  ["2024-11-17", 1070, 1090],
  ["2024-11-18", 1110, 1070],
] as const;

export const historyExport = () =>
  delimited([
    "<TICKER>,<DTYYYYMMDD>,<FIRST>,<HIGH>,<LOW>,<CLOSE>,<VALUE>,<VOL>,<OPENINT>,<PER>,<OPEN>,<LAST>".split(
      ",",
    ),
    ...[...PAST]
      .reverse()
      .map(([date, close, before]) => [
        "Iran.Khodro",
        date.replace(/-/g, ""),
        "5.00",
        "6.00",
        "4.00",
        `${close}.00`,
        900,
        80,
        7,
        "D",
        `${before}.00`,
        "3.00",
      ]),
  ]);

export function windows1256(text: string): Uint8Array {
  const page = new TextDecoder("windows-1256").decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from([...text], (letter) => (page.includes(letter) ? page.indexOf(letter) : 0x3f));
}

export const persianDigits = (text: string) => text.replace(/\d/g, (digit) => "۰۱۲۳۴۵۶۷۸۹"[digit]);

/** A workbook with one sheet for each list of rows. `extra` is put into the last one's XML. */
export function workbook(sheets: (string | number)[][][], extra = ""): Uint8Array {
  const cell = (value, column, row) => {
    const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    return typeof value === "number"
      ? `<c ${place}><v>${value}</v></c>`
      : `<c ${place} t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const each = (write) => sheets.map((_, index) => write(index + 1)).join("");
  const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="${relation}"><sheets>${each((n) => `<sheet name="S${n}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((n) => `<Relationship Id="r${n}" Type="${relation}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
  };
  sheets.forEach((rows, index) => {
    const body = rows.map(
      (row, at) => `<row r="${at + 1}">${row.map((value, column) => cell(value, column, at)).join("")}</row>`,
    );
    const more = index === sheets.length - 1 ? extra : "";
    files[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet><sheetData>${body.join("")}${more}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}
