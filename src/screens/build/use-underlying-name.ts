import { useTranslation } from "react-i18next";
import { builtInBoardOf } from "../../engine/contracts/board-of.ts";
import { useBuilder } from "./builder.ts";

/** A built-in board has its name in each language; any other keeps the name that it was given. */
export function useUnderlyingName(): string {
  const { t } = useTranslation("build");
  const { strategy } = useBuilder();
  const board = builtInBoardOf(strategy);
  if (board?.underlying.name === strategy.underlying.name) return t(`board.names.${board.id}`);
  return strategy.underlying.name || t("board.unnamed");
}
