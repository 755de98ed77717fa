/** How one kind of underlying is counted, paid for and settled. Code asks for these, not for the name. */
export interface UnderlyingKind {
  /** Keys its text. */
  name: "shares" | "futures" | "goods";
  /** What the ledger calls a holding of it. */
  asset: "shares" | "futures";
  /** What an option's size counts. */
  sizeUnit: "shares" | "units";
  /** Traded in whole contracts of the option's usual size, and within its order sizes. */
  tradedInContracts: boolean;
  /** A purchase pays the whole price. Otherwise it pays nothing, and each close settles the change. */
  paidInFull: boolean;
  canSellShort: boolean;
  /** It has dividends, capital increases and a tax on delivery. */
  hasIssuer: boolean;
  /** Its options may be settled in cash when both sides agree. */
  cashSettlement: boolean;
  /** Whether the engine knows what expiry does to its options. */
  expiryModelled: boolean;
}

export const SHARES: UnderlyingKind = {
  name: "shares",
  asset: "shares",
  sizeUnit: "shares",
  tradedInContracts: false,
  paidInFull: true,
  canSellShort: false,
  hasIssuer: true,
  cashSettlement: true,
  expiryModelled: true,
};

export const FUTURES: UnderlyingKind = {
  name: "futures",
  asset: "futures",
  sizeUnit: "units",
  tradedInContracts: true,
  paidInFull: false,
  canSellShort: true,
  hasIssuer: false,
  cashSettlement: false,
  expiryModelled: true,
};

/** Fund units and bars on IME. */
export const GOODS: UnderlyingKind = {
  ...SHARES,
  name: "goods",
  sizeUnit: "units",
  hasIssuer: false,
  cashSettlement: false,
  expiryModelled: false,
};
