// One call and one put of 1403/08/22, with invented figures, under the field names that each program writes.

const TERMS = { underlying: "اهرم", strike: "16000", expiry: "1403/09/28" };

/** What each shape must give, where it holds the field. */
export const PAIR = [
  {
    ...TERMS,
    symbol: "ضهرم9001",
    type: "call",
    close: "1850",
    last: "1870",
    previousClose: "1700",
    volume: 4200,
    bid: "1800",
    bidSize: 30,
    ask: "1900",
    askSize: 45,
    openInterest: 5200,
    isin: "IRO9AHRM9001",
  },
  {
    ...TERMS,
    symbol: "طهرم9001",
    type: "put",
    close: "760",
    last: "750",
    previousClose: "820",
    volume: 1300,
    bid: "740",
    bidSize: 8,
    ask: "780",
    askSize: 12,
    openInterest: 3100,
    isin: "IROFAHRM9001",
  },
].map((row) => ({ ...row, size: 1300, underlyingPrice: "16570" }));

const nameOf = ({ type }) => `اختيار${type === "call" ? "خ" : "ف"} اهرم-16000-1403/09/28`;
const CODE = "43072367801777779";

/** oxtapus before 1.0 has a row for each level of the order book. */
const oxtapusMarketWatch = PAIR.flatMap((row) =>
  [1, 2].map((level) => ({
    ...{
      ins_code: CODE,
      ins_id: row.isin,
      symbol: row.symbol,
      name: nameOf(row),
      open: 5,
      high: 1990,
      low: 4,
    },
    ...{
      close: +row.last,
      final: +row.close,
      y_final: +row.previousClose,
      value: 9e9,
      volume: row.volume,
      trade_count: 14,
    },
    ...{ max_lim: 500000, min_lim: 1, lot_size: 1300, event_time: 122959, ob_level: level, bid_count: 2 },
    ...{
      bid_size: row.bidSize * level,
      bid_price: +row.bid - level + 1,
      ask_price: +row.ask + level - 1,
      ask_size: row.askSize * level,
      ask_count: 3,
    },
    ...{
      key: "AHRM",
      ua_ins_code: CODE,
      ua_ins_id: "IRT1AHRM0001",
      ua_symbol: "اهرم",
      ua_name: "صندوق اهرمي",
      ua_eps: 0,
      ua_open: 16200,
      ua_high: 16920,
    },
    ...{
      ua_close: 16920,
      ua_final: 16570,
      ua_y_final: 16120,
      ua_volume: 9e7,
      ua_max_lim: 16920,
      ua_min_lim: 15320,
      ua_capital: 1e9,
    },
    ...{ ua_ob_level: 1, ua_bid_size: 5e6, ua_bid_price: 16920, ua_ask_price: 0, ua_ask_size: 0 },
    ...{ k: 16000, ex_date: "1403-09-28", type: row.type, t: 36 },
  })),
);

const oxtapusChain = PAIR.map((row) => ({
  ...{
    underlying_symbol: "اهرم",
    underlying_tsetmc_instrument_code: CODE,
    option_type: row.type,
    option_style: null,
  },
  ...{ symbol: row.symbol, instrument_name: nameOf(row), tsetmc_instrument_code: CODE, strike_price: 16000 },
  ...{
    expiration_date: "2024-12-18",
    days_to_expiration: 36,
    contract_multiplier: 1300,
    open_interest: row.openInterest,
  },
  ...{
    close_price: +row.close,
    last_price: +row.last,
    previous_close_price: +row.previousClose,
    trade_count: 14,
    trade_volume: row.volume,
    trade_value: 9e9,
  },
  ...{ bid_price: +row.bid, bid_size: row.bidSize, ask_price: +row.ask, ask_size: row.askSize },
}));

const algotikList = PAIR.map((row) => ({
  ...{
    InsCode: CODE,
    ISIN: row.isin,
    Symbol: row.symbol,
    Name: nameOf(row),
    OptionType: row.type,
    Underlying: "اهرم",
    Strike: 16000,
  },
  ...{
    ExpiryJalali: "1403/09/28",
    ExpiryGregorian: "2024-12-18",
    DaysToExpiry: 36,
    Last: +row.last,
    Close: +row.close,
    Yesterday: +row.previousClose,
  },
  ...{
    Volume: row.volume,
    Value: 9e9,
    TradeCount: 14,
    Change: 150,
    ChangePct: 8.82,
    MaxAllowed: 500000,
    MinAllowed: 1,
  },
}));

const algotikMarket = PAIR.map((row) => ({
  ...{
    InsCode: CODE,
    PairID: `${CODE}|2024-12-18|16000|1300`,
    PairSequence: 0,
    ISIN: row.isin,
    Symbol: row.symbol,
    Name: nameOf(row),
    OptionType: row.type,
  },
  ...{
    UnderlyingInsCode: CODE,
    UnderlyingSymbol: "اهرم",
    UnderlyingName: null,
    ContractSize: "1300.0",
    Strike: "16000.0",
    BeginDate: "2024-06-15",
    EndDate: "2024-12-18",
  },
  ...{
    DaysToExpiry: "36.0",
    Last: `${row.last}.0`,
    Close: `${row.close}.0`,
    Yesterday: `${row.previousClose}.0`,
    Volume: `${row.volume}.0`,
    Value: 9e9,
    TradeCount: 14,
  },
  ...{
    NotionalValue: 8e10,
    OpenInterest: row.openInterest,
    YesterdayOpenInterest: 77,
    BidPrice: +row.bid,
    AskPrice: +row.ask,
    BidVolume: row.bidSize,
    AskVolume: row.askSize,
  },
  ...{
    UnderlyingLast: 16920,
    UnderlyingClose: 16570,
    Price: 1855.5,
    PriceSource: "mid",
    AsOf: "2024-11-12 12:29:58.123456+03:30",
    Stale: "False",
    Source: "tsetmc",
  },
}));

const brsApi = PAIR.map((row) => ({
  ...{
    time: "12:29:58",
    l18: row.symbol,
    l30: nameOf(row),
    isin: row.isin,
    id: CODE,
    base_l18: "اهرم",
    base_id: CODE,
    type: row.type,
  },
  ...{
    size_contract: 1300,
    price_strike: 16000,
    interest_open: row.openInterest,
    date_begin: "1403-03-26",
    date_end: "1403-09-28",
    day_remain: 36,
    cs: "صندوق",
    cs_id: 68,
  },
  ...{
    base_py: 16120,
    base_pl: 16920,
    base_plp: 4.96,
    base_pc: 16570,
    base_pcp: 2.79,
    pmin: 4,
    pmax: 1990,
    py: +row.previousClose,
    pf: 5,
  },
  ...{
    pl: +row.last,
    plc: 170,
    plp: 10,
    pc: +row.close,
    pcc: 150,
    pcp: 8.82,
    tno: 14,
    tvol: row.volume,
    tval: 9e9,
    nval: 8e10,
    Buy_CountI: 3,
    Sell_N_Volume: 60,
  },
  ...{
    zd1: 2,
    qd1: row.bidSize,
    pd1: +row.bid,
    po1: +row.ask,
    qo1: row.askSize,
    zo1: 3,
    zd2: 1,
    qd2: 9,
    pd2: 3,
    po2: 9000,
    qo2: 9,
    zo2: 1,
  },
}));

const optionSchool = PAIR.map((row) => ({
  ...{
    نماد: row.symbol,
    "قیمت اعمال": 16000,
    "قیمت سهم پایه": "16,570 (2.79%)",
    "اختلاف تا اعمال": 3.5,
    "تاریخ سررسید": "1403/09/28",
  },
  ...{
    "روزهای تقویمی": 36,
    "روزهای معاملاتی": 26,
    "موقعیت های باز": row.openInterest,
    "حجم معاملات": `${row.volume / 1000} K`,
    "ارزش معاملات": "9 B",
  },
  ...{
    "آخرین قیمت": +row.last,
    "درصد آخرین قیمت": 10,
    "قیمت پایانی": +row.close,
    "ارزش ذاتی": 570,
    "سر به سر": 17850,
    "بلک شولز": 1600,
    وضعیت: "در سود",
  },
  ...{
    اهرم: 5.1,
    "نوسان ضمنی": 0.6,
    "اندازه قرارداد": 1300,
    "حجم بهترین تقاضا": row.bidSize,
    "قیمت بهترین تقاضا": +row.bid,
  },
  ...{
    "حجم بهترین عرضه": row.askSize,
    "قیمت بهترین عرضه": +row.ask,
    "کمترین قیمت": 4,
    "شکاف قیمتی": 5,
    "وجه تضمین": 4e6,
    دلتا: 0.6,
    رو: 0.1,
  },
}));

/** Each program's records, and the fields of `PAIR` that it does not write. */
export const LIBRARY_BOARDS: Record<string, { records: object[]; lacks: string[] }> = {
  "oxtapus options_mw": { records: oxtapusMarketWatch, lacks: ["openInterest"] },
  "oxtapus option chain": { records: oxtapusChain, lacks: ["isin", "underlyingPrice"] },
  "algotik-tse list_options": {
    records: algotikList,
    lacks: ["bid", "bidSize", "ask", "askSize", "openInterest", "size", "underlyingPrice"],
  },
  "algotik-tse option market": { records: algotikMarket, lacks: [] },
  BrsApi: { records: brsApi, lacks: [] },
  OptionSchool24: { records: optionSchool, lacks: ["isin", "previousClose"] },
};

export const asRows = (records: object[]): unknown[][] => [
  Object.keys(records[0]),
  ...records.map((record) => Object.values(record).map((cell) => cell ?? "")),
];

const imeOption = (bid: number) => ({
  ...{
    StrikePrice: 380000,
    LastUpdate: "2022-12-20T12:00:00.5",
    CommodityGroup: "SAFDY01",
    CallContractCode: "FSDY01C38000",
  },
  CallContractDescription:
    "قرارداد اختیار معامله خرید مبتنی بر قرارداد آتی زعفران نگین سررسید دی ماه 1401 با قیمت اعمال 380،000 ریال",
  ...{
    CallLastTradingPersianDate: "1401/10/20",
    CallContractSize: 1,
    CallLastSettlementPrice: 4200000,
    CallLastTradedPrice: 4300000,
  },
  ...{
    CallBidPrice1: bid,
    CallBidVolume1: 6,
    CallAskPrice1: null,
    CallAskVolume1: 4,
    CallTradesCount: 0,
    CallTradesVolume: 9,
  },
});
const imeFutures = {
  ...{
    ContractCode: "SAFDY01",
    ContractDescription: "قرارداد آتی زعفران نگین تحویل دی ماه 1401",
    ContractSize: 100,
  },
  ...{ LastSettlementPrice: 410000, LastTradedPrice: 415000, LastUpdate: "2022-12-20T12:00:00.1" },
};
const message = (M: string, argument: unknown) => ({ H: "marketsHub", M, A: [argument] });

/** A frame of IME's hub, with one saffron call at this bid. */
export const imeFrame = (bid: number, ...more: unknown[]) => ({
  C: "d-1,0|A,2",
  M: [
    message("updateFutureDateTime", "1401/09/29"),
    message("updateCDCMarketsInfo", [
      { ContractCode: "CD1GOB0001", ContractDescription: "گواهی سپرده شمش طلا" },
    ]),
    message("updateMarketsInfo", [imeOption(bid), ...more]),
    message("updateFutureMarketsInfo", [imeFutures]),
  ],
});
