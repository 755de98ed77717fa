/** How one kind of underlying is counted, paid for and settled. Code asks for these, not for the name. */
export interface UnderlyingKind {
  /** Keys its text, and is its asset in the ledger. */
  name: "shares" | "futures";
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
}

export const SHARES: UnderlyingKind = {
  name: "shares",
  sizeUnit: "shares",
  tradedInContracts: false,
  paidInFull: true,
  canSellShort: false,
  hasIssuer: true,
  cashSettlement: true,
};

export const FUTURES: UnderlyingKind = {
  name: "futures",
  sizeUnit: "units",
  tradedInContracts: true,
  paidInFull: false,
  canSellShort: true,
  hasIssuer: false,
  cashSettlement: false,
};
