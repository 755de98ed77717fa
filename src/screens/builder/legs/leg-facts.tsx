import { RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { moneyness, sameInstrument, UNDERLYING } from "../../../engine/instruments/index.ts";
import { heldIn, isOption, positionsOf, type Trade } from "../../../engine/portfolio/index.ts";
import { chainOf, requoted } from "../../../engine/strategies/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder } from "../builder.ts";
import { LegCautions } from "./leg-cautions.tsx";
import styles from "./legs.module.css";

interface LegFactsProps {
  leg: Trade;
  index: number;
  /** Whether to say where the price came from, and offer the board's. A price that was paid needs neither. */
  showSource: boolean;
}

/** A leg's symbol, moneyness and expiry, and where its price came from. */
export function LegFacts({ leg, index, showSource }: LegFactsProps): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const { strategy, readOnly, tryEdit } = useBuilder();
  const { market } = strategy;
  const { rules } = market;
  const { prices, contracts } = chainOf(strategy);
  const listed = contracts.find((contract) => sameInstrument(contract, leg.instrument));
  // IME's Latin symbols keep their digits.
  const symbol =
    listed?.symbol && (/^[A-Z]/.test(listed.symbol) ? listed.symbol : format.digits(listed.symbol));
  const source = !isOption(leg) && leg.priceSource === "model" ? "today" : (leg.priceSource ?? "typed");

  return (
    <div className={styles.facts}>
      {symbol && <bdi>{symbol}</bdi>}
      {isOption(leg) && (
        <>
          {!listed && (
            <span>
              {t(
                market.board?.kind === "market" && market.board.excerpt ? "legs.notShared" : "legs.unlisted",
              )}
            </span>
          )}
          <span>{t(`legs.moneyness.${moneyness(rules, leg.instrument, market.price)}`)}</span>
          <span>{format.longDate(leg.instrument.expiry, { year: false })}</span>
        </>
      )}
      {showSource && <span>{t(`legs.source.${source}`)}</span>}
      {!isOption(leg) &&
        heldIn(positionsOf(strategy.book, strategy.market), UNDERLYING) < 0 &&
        !rules.underlying.canSellShort && <span>{t("legs.shortShares")}</span>}
      <LegCautions market={market} leg={leg} />
      {showSource && !leg.priceSource && !readOnly && (
        <Button
          variant="quiet"
          icon={RotateCcw}
          className="screen-only"
          onClick={() => tryEdit(() => requoted(strategy, index))}
        >
          {t(`legs.follow.${prices}`)}
        </Button>
      )}
    </div>
  );
}
