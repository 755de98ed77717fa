import type { TFunction } from "i18next";
import { useTranslation } from "react-i18next";
import { builtInBoardOf } from "../../engine/market/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { useBuilder } from "./builder.ts";

/** A built-in board has its name in each language; any other keeps the name that it was given. */
export function underlyingName({ market }: Strategy, t: TFunction<"build">): string {
  const board = builtInBoardOf(market);
  if (board?.market.underlying.name === market.underlying.name) return t(`board.names.${board.id}`);
  return market.underlying.name || t("board.unnamed");
}

export function useUnderlyingName(): string {
  return underlyingName(useBuilder().strategy, useTranslation("build").t);
}
