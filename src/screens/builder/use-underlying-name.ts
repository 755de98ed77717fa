import type { TFunction } from "i18next";
import { useTranslation } from "react-i18next";
import { builtInBoardOf } from "../../engine/market/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { useBuilder } from "./builder.ts";

/** A built-in board has its name in each language; any other keeps the name that it was given. */
export function underlyingName(strategy: Strategy, t: TFunction<"build">): string {
  const board = builtInBoardOf(strategy);
  if (board?.underlying.name === strategy.underlying.name) return t(`board.names.${board.id}`);
  return strategy.underlying.name || t("board.unnamed");
}

export function useUnderlyingName(): string {
  return underlyingName(useBuilder().strategy, useTranslation("build").t);
}
