import type { TFunction } from "i18next";
import { useTranslation } from "react-i18next";
import { builtInBoardOf, exampleOf, knownUnderlyingId } from "../../engine/market/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { useBuilder } from "./builder.ts";

/** A built-in or an example board has its name in each language; any other keeps the name that it was given. */
export function underlyingName({ market }: Pick<Strategy, "market">, t: TFunction<"build">): string {
  const { name } = market.underlying;
  const id = (builtInBoardOf(market) || exampleOf(market)) && knownUnderlyingId(name);
  return id ? t(`board.names.${id}`) : name || t("board.unnamed");
}

export function useUnderlyingName(): string {
  return underlyingName(useBuilder().strategy, useTranslation("build").t);
}
