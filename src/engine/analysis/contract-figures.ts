import {
  type Amount,
  amount,
  type Calculation,
  daysBetween,
  difference,
  given,
  modelled,
  product,
  quotient,
  sum,
  yearsBetween,
} from "../core/index.ts";
import { explainPerUnit, intrinsicValue } from "../instruments/index.ts";
import { contractMargin } from "../margin/index.ts";
import { isWide, type MarketContract, middleOf, type UnderlyingBoard } from "../market/index.ts";
import { europeanGreeks, type NoVolatility, volatilityOrReason, yieldOf } from "../pricing/index.ts";

export const FIGURE_NAMES = ["volatility", "delta", "leverage", "timeValue", "breakEven", "margin"] as const;
export type FigureName = (typeof FIGURE_NAMES)[number];

/** Why a figure does not exist. */
export type MissingReason = NoVolatility | "no-price" | "no-underlying-price";
export type ContractFigures = Record<FigureName, Calculation | MissingReason>;

/** The close, or else the middle of a narrow spread. A one-sided quote is not reliable enough. */
function referenceQuote(board: UnderlyingBoard, contract: MarketContract): Amount | null {
  return contract.close ?? (isWide(board.rules, contract) ? null : middleOf(contract));
}

function unitPremium(board: UnderlyingBoard, contract: MarketContract): Calculation | undefined {
  const quote = referenceQuote(board, contract);
  if (quote === null) return undefined;
  const quoted = given(contract.close ? "market.close" : "market.middle", quote);
  return explainPerUnit(board.rules, contract, quoted);
}

function modelFigures(
  board: UnderlyingBoard,
  { type, strike, expiry }: MarketContract,
  [premium, spot]: [Calculation, Calculation],
  rate: number,
): Pick<ContractFigures, "volatility" | "delta" | "leverage"> {
  const terms = {
    type,
    spot: Number(spot.value),
    strike: Number(strike),
    years: yearsBetween(board.date, expiry),
    rate,
    yield: yieldOf(board.rules, rate),
  };
  const vol = volatilityOrReason({ ...terms, price: Number(premium.value) });
  if (typeof vol === "string") return { volatility: vol, delta: vol, leverage: vol };
  const inputs = [
    spot,
    given("market.strike", strike),
    given({ key: "market.daysLeft", unit: "days" }, daysBetween(board.date, expiry)),
    given({ key: "market.rate", unit: "ratio" }, rate),
  ];
  const volatility = modelled({ key: "market.volatility", unit: "ratio" }, amount(vol.toFixed(8)), [
    premium,
    ...inputs,
  ]);
  const slope = europeanGreeks({ ...terms, vol }).delta;
  const delta = modelled({ key: "market.delta", unit: "number" }, amount(slope.toFixed(8)), [
    volatility,
    ...inputs,
  ]);
  const exposure = product("market.exposure", [delta, spot]);
  return {
    volatility,
    delta,
    leverage: quotient({ key: "market.leverage", unit: "number" }, exposure, premium),
  };
}

/** IME's own figure where its board prints one. */
function writerMargin(board: UnderlyingBoard, contract: MarketContract): Calculation | MissingReason {
  const { rules, price } = board;
  if (contract.ime?.margin) return given("market.exchangeMargin", contract.ime.margin);
  const close = referenceQuote(board, contract);
  if (close === null) return "no-price";
  return price === null
    ? "no-underlying-price"
    : contractMargin(rules, { ...contract, close }, price).required;
}

/** What the chain shows of one contract, each figure with its working or with the reason why it has none. */
export function contractFigures(
  board: UnderlyingBoard,
  contract: MarketContract,
  rate: number,
): ContractFigures {
  const premium = unitPremium(board, contract);
  const lack: MissingReason = premium ? "no-underlying-price" : "no-price";
  const lacking = { volatility: lack, delta: lack, leverage: lack, timeValue: lack, breakEven: lack };
  const margin = writerMargin(board, contract);
  if (!premium) return { ...lacking, margin };
  const strike = given("market.strike", contract.strike);
  const breakEven =
    contract.type === "call"
      ? sum("market.breakEven", [strike, premium])
      : difference("market.breakEven", strike, premium);
  if (board.price === null) return { ...lacking, breakEven, margin };
  const intrinsic = given("market.intrinsic", intrinsicValue(contract, board.price));
  return {
    ...modelFigures(board, contract, [premium, given("market.price", board.price)], rate),
    timeValue: difference("market.timeValue", premium, intrinsic),
    breakEven,
    margin,
  };
}
