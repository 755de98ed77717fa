import type { Amount, JalaliDate, RuleSource } from "../core/index.ts";
import type { Rule } from "./rule.ts";
import type { UnderlyingKind } from "./underlying-kind.ts";

export type OffsetName = "covered-call" | "spread" | "butterfly" | "straddle";
export type ExpiryProcedure = "one-day" | "two-days" | "into-futures";
export type Allocation = "pro-rata" | "time" | "random" | "tracking";

export const FEE_NAMES = [
  "optionTrade",
  "underlyingBuy",
  "underlyingSell",
  "exercise",
  "deliveryTax",
] as const;
export type FeeName = (typeof FEE_NAMES)[number];
/** Fractions that replace a rulebook's own. */
export type FeeRates = Partial<Record<FeeName, Amount>>;

/** The user's or the broker's choice of fees. */
export interface FeeSettings {
  charged: boolean;
  rates?: FeeRates;
}

export const NO_FEES: FeeSettings = { charged: false };

/** Strikes climb by `step`, counted from the band's own lower edge. */
export interface LadderBand {
  from: number;
  step: number;
}

interface ContractRules {
  /** Shares in a contract, or grams or units in its one futures contract. */
  size: Rule<number>;
  premiumPer: Rule<"unit" | "contract">;
  style: Rule<"european">;
  tick: Rule<Amount>;
  orderSize: Rule<{ min: number; max: number }>;
  /** Whether moneyness is judged at the price rounded to the nearest rial. */
  roundsPrice: Rule<boolean>;
  ladder: Rule<readonly LadderBand[]>;
  /** Strikes and sizes follow dividends and capital increases. */
  adjusted?: Rule<true>;
}

interface TradingRules {
  /** 0 is Saturday. */
  weekdays: Rule<readonly number[]>;
  hours?: Rule<{ open: string; close: string }>;
  openingMinutes?: Rule<number>;
  /** The underlying's daily band, as a fraction. The option has none. */
  dailyBand: Rule<Amount>;
  /** From this date, a halted underlying's options reopen at the end of their expiry day, for closing trades. */
  haltedClosing?: Rule<{ from: JalaliDate; minutes: number }>;
}

interface MarginRules {
  a: Rule<Amount>;
  b: Rule<Amount>;
  /** Under `price-for-calls` a put still takes its strike. */
  bAppliesTo: Rule<"strike" | "price-for-calls">;
  step: Rule<Amount>;
  rounding: Rule<"next-step">;
  /** `base-plus-close` is unrounded, and takes the in-the-money amount where that passes the close. */
  required: Rule<"initial-plus-close" | "base-plus-close">;
  requiredAtLeastInitial?: Rule<true>;
  minimum: Rule<Amount>;
  /** In the order in which their groups are listed. */
  offsets: readonly Rule<OffsetName>[];
  callRestores: Rule<"required">;
  /** The margin of one futures contract, as a fraction of its value. */
  futures?: Rule<Amount>;
  collateralCap: Rule<"broker" | "exercise-value">;
}

export interface FeeRules extends Record<FeeName, Rule<Amount>> {
  exerciseBase: Rule<"option-close" | "strike" | "price">;
  /** In place of the shares' rates, for units of an equity or leveraged fund and of a gold fund. */
  fundUnits?: Rule<Record<"equity" | "gold", { buy: Amount; sell: Amount }>>;
  fundsExempt?: Rule<true>;
}

interface ExpiryRules {
  procedure: Rule<ExpiryProcedure>;
  allocation: Rule<Allocation>;
  cashForFraction: Rule<boolean>;
  penalty: Rule<Amount>;
  penaltyBase: Rule<"strike" | "price">;
  /** Working days after the last trading day. */
  deliveryDay: Rule<number>;
  paymentDay: Rule<number>;
  deadline?: Rule<{ at: string } | { minutesAfterClose: number }>;
  cashWhenHalted?: Rule<true>;
}

interface LimitRules {
  market?: Rule<number>;
  person?: Rule<number>;
  company?: Rule<number>;
  /** What a client's limit is counted over. */
  scope?: Rule<"month" | "symbol">;
  exempt?: Rule<readonly ("fund" | "market-maker")[]>;
  /** Clients' uncovered obligations, as a fraction of the broker's equity. */
  broker?: Rule<Amount>;
  /** A block lifts below this fraction of its cap. */
  release?: Rule<Amount>;
}

/** What an IME option is on: saffron futures, other futures, or fund units or bars themselves. */
export type ImeGoods = "saffron" | "other" | "fund-units" | "bars";

/** One exchange's rules at one time. Code asks it for a figure or a procedure, never for its id. */
export interface Rulebook {
  id: string;
  exchange: "tse" | "ime";
  underlying: UnderlyingKind;
  sources: readonly RuleSource[];
  /** Resting on real figures and on no notice, which screens must say. */
  inferred: boolean;
  /** When it is suggested: on TSE from a date, on IME by the goods. */
  suggested: { from?: JalaliDate; goods?: ImeGoods };
  contract: ContractRules;
  trading: TradingRules;
  margin: MarginRules;
  fees: FeeRules;
  expiry: ExpiryRules;
  limits: LimitRules;
}
