import { RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { moneyness, sameContract } from "../../../engine/instruments/index.ts";
import { boardOf } from "../../../engine/market/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import { isOption, type Leg, requoted, withLeg } from "../../../engine/strategies/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder } from "../builder.ts";
import { LegCautions } from "./leg-cautions.tsx";
import styles from "./legs.module.css";

/** A leg's symbol, moneyness and expiry, and where its price came from. */
export function LegFacts({ leg, index }: { leg: Leg; index: number }): ReactNode {
  const { t } = useTranslation(["build", "common"]);
  const format = useFormat();
  const { strategy, readOnly, tryEdit } = useBuilder();
  const rules = rulesOf(strategy);
  const { prices, contracts } = boardOf(strategy);
  const listed = isOption(leg) ? contracts.find((contract) => sameContract(contract, leg)) : undefined;
  // IME's Latin symbols keep their digits.
  const symbol =
    listed?.symbol && (/^[A-Z]/.test(listed.symbol) ? listed.symbol : format.digits(listed.symbol));
  const source = !isOption(leg) && leg.priceSource === "model" ? "today" : (leg.priceSource ?? "typed");

  return (
    <div className={styles.facts}>
      {symbol && <bdi>{symbol}</bdi>}
      {isOption(leg) && (
        <>
          {!listed && <span>{t("legs.unlisted")}</span>}
          <span>{t(`common:moneyness.${moneyness(rules, leg, strategy.underlying.price)}`)}</span>
          <span>{format.longDate(leg.expiry, { year: false })}</span>
        </>
      )}
      <span>{t(`legs.source.${source}`)}</span>
      {!isOption(leg) && leg.side === "short" && rules.underlying === "shares" && (
        <span>{t("legs.shortShares")}</span>
      )}
      <LegCautions strategy={strategy} leg={leg} />
      {!leg.priceSource && !readOnly && (
        <Button
          variant="quiet"
          icon={RotateCcw}
          className="screen-only"
          onClick={() => tryEdit(() => withLeg(strategy, index, requoted(strategy, leg)))}
        >
          {t(`legs.follow.${prices}`)}
        </Button>
      )}
    </div>
  );
}
