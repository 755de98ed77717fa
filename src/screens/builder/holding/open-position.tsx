import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { entryTrade, type Position } from "../../../engine/portfolio/index.ts";
import { useBuilder } from "../builder.ts";
import { useStrategyText } from "../strategy-text.ts";

/** One sentence: how much of an instrument is open, and at what average price. */
export function OpenPosition({ position }: { position: Position }): ReactNode {
  const { t } = useTranslation("holding");
  const { strategy } = useBuilder();
  const { quantity } = useStrategyText();
  const { instrument, side, count, price } = entryTrade(strategy.market.rules, position);
  return t(`open.${side}`, { quantity: quantity(strategy, instrument, count), price });
}
