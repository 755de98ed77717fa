import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { sameInstrument } from "../../../engine/instruments/index.ts";
import { carriedResult, type Trade } from "../../../engine/portfolio/index.ts";
import { chainOf, type Strategy } from "../../../engine/strategies/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Money } from "../../../ui/money.tsx";
import { LegCautions } from "../legs/leg-cautions.tsx";
import { useStrategyText } from "../strategy-text.ts";
import styles from "./leg-lines.module.css";

function LegSymbol({ strategy, leg }: { strategy: Strategy; leg: Trade }): ReactNode {
  const format = useFormat();
  const symbol = chainOf(strategy).contracts.find((listed) => sameInstrument(listed, leg.instrument))?.symbol;
  return symbol && <span className={styles.symbol}>{format.symbol(symbol)}</span>;
}

/** A position's legs, one to a line, to read and not to edit. */
export function LegLines({ strategy }: { strategy: Strategy }): ReactNode {
  const { t } = useTranslation("build");
  const { legName, legTerms } = useStrategyText();
  return (
    <ul className={styles.lines}>
      {strategy.book.trades.map((leg, index) => (
        <li key={index}>
          <b>{legName(strategy, leg.instrument, leg.side)}</b> <span>{legTerms(strategy, leg)}</span>{" "}
          <LegSymbol strategy={strategy} leg={leg} />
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
