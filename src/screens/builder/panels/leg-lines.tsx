import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { carriedResult } from "../../../engine/portfolio/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { Money } from "../../../ui/money.tsx";
import { LegCautions } from "../legs/leg-cautions.tsx";
import { useStrategyText } from "../strategy-text.ts";
import styles from "./leg-lines.module.css";

/** A position's legs, one to a line, to read and not to edit. */
export function LegLines({ strategy }: { strategy: Strategy }): ReactNode {
  const { t } = useTranslation("build");
  const { legName, legTerms } = useStrategyText();
  return (
    <ul className={styles.lines}>
      {strategy.book.trades.map((leg, index) => (
        <li key={index}>
          <b>{legName(strategy, leg.instrument, leg.side)}</b> <span>{legTerms(strategy, leg)}</span>
          <LegCautions market={strategy.market} leg={leg} />
        </li>
      ))}
      {carriedResult(strategy.book).map(({ key, value }) => (
        <li key={key}>
          <b>{t("legs.carried")}</b> <Money signed decimals={0} value={value} />
        </li>
      ))}
    </ul>
  );
}
