import { useTranslation } from "react-i18next";
import type { UnderlyingBoard } from "../../../engine/market/index.ts";

/** An underlying's name. The letters of a symbol are shown as such, so that they do not pass for a share's name. */
export function useBoardName(): (board: Pick<UnderlyingBoard, "name" | "isStem">) => string {
  const { t } = useTranslation("market");
  return ({ name, isStem }) => (isStem ? t("stem", { name }) : name || t("unnamed"));
}
