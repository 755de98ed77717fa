import { daysBetween, yearsBetween } from "../calendar/jalali.ts";
import { intrinsicValue, quoteMultiplier } from "../contracts/option.ts";
import { difference, given, modelled, product, quotient, sum, type Term } from "../explanation.ts";
import { contractMargin } from "../margin/contract-margin.ts";
import type { Amount } from "../money.ts";
import { europeanGreeks } from "../pricing/black-scholes.ts";
import { yieldOf } from "../pricing/carry.ts";
import { type NoVolatility, volatilityOrReason } from "../pricing/implied-volatility.ts";
import { isWide, middleOf } from "./cautions.ts";
import type { MarketContract } from "./chain.ts";
import type { UnderlyingBoard } from "./underlying-board.ts";

export const FIGURE_NAMES = ["volatility", "delta", "leverage", "timeValue", "breakEven", "margin"] as const;
export type FigureName = (typeof FIGURE_NAMES)[number];

/** Why a figure does not exist. */
export type Lack = NoVolatility | "no-price" | "no-underlying-price";
export type ContractFigures = Record<FigureName, Term | Lack>;

/** The close, or without one the middle of two quotes that lie near each other. A lone quote may be anything. */
function goingPrice(board: UnderlyingBoard, contract: MarketContract): Amount | null {
  return contract.close ?? (isWide(board.rules, contract) ? null : middleOf(contract));
}

function unitPremium(board: UnderlyingBoard, contract: MarketContract): Term | undefined {
  const quote = goingPrice(board, contract);
  if (quote === null) return undefined;
  const quoted = given(contract.close ? "market.close" : "market.middle", quote);
  if (quoteMultiplier(board.rules, contract.size) === contract.size) return quoted;
  return quotient("market.perUnit", quoted, given({ key: "market.size", unit: "units" }, contract.size));
}

function modelFigures(
  board: UnderlyingBoard,
  { type, strike, expiry }: MarketContract,
  [premium, spot]: [Term, Term],
  rate: number,
): Pick<ContractFigures, "volatility" | "delta" | "leverage"> {
  const terms = {
    type,
    spot: Number(spot.value),
    strike: Number(strike),
    years: yearsBetween(board.date, expiry),
    rate,
    yield: board.onGoods ? 0 : yieldOf(board.rules, rate),
  };
  const vol = volatilityOrReason({ ...terms, price: Number(premium.value) });
  if (typeof vol === "string") return { volatility: vol, delta: vol, leverage: vol };
  const inputs = [
    spot,
    given("market.strike", strike),
    given({ key: "market.daysLeft", unit: "days" }, daysBetween(board.date, expiry)),
    given({ key: "market.rate", unit: "ratio" }, rate),
  ];
  const volatility = modelled({ key: "market.volatility", unit: "ratio" }, vol.toFixed(8), [
    premium,
    ...inputs,
  ]);
  const slope = europeanGreeks({ ...terms, vol }).delta;
  const delta = modelled({ key: "market.delta", unit: "number" }, slope.toFixed(8), [volatility, ...inputs]);
  const exposure = product("market.exposure", [delta, spot]);
  return {
    volatility,
    delta,
    leverage: quotient({ key: "market.leverage", unit: "number" }, exposure, premium),
  };
}

/** IME's own figure where its board prints one. */
function writerMargin(board: UnderlyingBoard, contract: MarketContract): Term | Lack {
  const { rules, price } = board;
  if (contract.ime?.margin) return given("market.exchangeMargin", contract.ime.margin);
  const close = goingPrice(board, contract);
  if (close === null) return "no-price";
  return price === null
    ? "no-underlying-price"
    : contractMargin(rules, { ...contract, close }, price).required;
}

function priceFigures(
  board: UnderlyingBoard,
  contract: MarketContract,
  premium: Term,
  price: Amount,
  rate: number,
): Omit<ContractFigures, "breakEven" | "margin"> {
  const intrinsic = given("market.intrinsic", intrinsicValue(contract, price));
  return {
    timeValue: difference("market.timeValue", premium, intrinsic),
    ...modelFigures(board, contract, [premium, given("market.price", price)], rate),
  };
}

/** What the chain shows of one contract, each figure with its working or with the reason why it has none. */
export function contractFigures(
  board: UnderlyingBoard,
  contract: MarketContract,
  rate: number,
): ContractFigures {
  const premium = unitPremium(board, contract);
  const lack: Lack = premium ? "no-underlying-price" : "no-price";
  const lacking = { volatility: lack, delta: lack, leverage: lack, timeValue: lack, breakEven: lack };
  const margin = writerMargin(board, contract);
  if (!premium) return { ...lacking, margin };
  const strike = given("market.strike", contract.strike);
  const breakEven =
    contract.type === "call"
      ? sum("market.breakEven", [strike, premium])
      : difference("market.breakEven", strike, premium);
  return {
    ...lacking,
    breakEven,
    margin,
    ...(board.price !== null && priceFigures(board, contract, premium, board.price, rate)),
  };
}
