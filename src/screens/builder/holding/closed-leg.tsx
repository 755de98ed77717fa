import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Trade, TradeResult } from "../../../engine/portfolio/index.ts";
import { Money } from "../../../ui/money.tsx";
import { useBuilder } from "../builder.ts";
import { useStrategyText } from "../strategy-text.ts";
import styles from "./holding.module.css";

/** A leg with nothing left open, on one line. Pressing it shows its fields. */
export function ClosedLeg({
  leg,
  result: { closed },
  onOpen,
}: {
  leg: Trade;
  result: TradeResult;
  onOpen(): void;
}): ReactNode {
  const { t } = useTranslation(["holding", "build"]);
  const { strategy } = useBuilder();
  const { legName, legTerms } = useStrategyText();
  return (
    <button type="button" aria-expanded={false} className={styles.closed} onClick={onOpen}>
      <span>
        <b>{legName(strategy, leg.instrument, leg.side)}</b> <small>{legTerms(strategy, leg)}</small>
      </span>{" "}
      <span>
        {closed && (
          <b>
            <Money signed decimals={0} value={closed.result.value} />
          </b>
        )}{" "}
        <small>{t(closed ? "build:result.realised.label" : "leg.closed")}</small>
      </span>
      <ChevronDown size={18} aria-hidden />
    </button>
  );
}
