import { memo, type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { comparisonFigures } from "../../../../engine/analysis/index.ts";
import { chainPrices } from "../../../../engine/market/index.ts";
import {
  type PresetId,
  type Strategy,
  type Suggestion,
  withLegs,
} from "../../../../engine/strategies/index.ts";
import { Button } from "../../../../ui/controls/button.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Note } from "../../../../ui/layout/layout.tsx";
import { Money } from "../../../../ui/money.tsx";
import { LegLines } from "../leg-lines.tsx";
import { Chance, ExtremeValue, Facts, Return } from "../readings.tsx";
import { Thumbnail } from "../thumbnail.tsx";
import styles from "./finder.module.css";
import type { FinderRequest } from "./finder.worker.ts";

interface ResultCardProps {
  find: Suggestion<PresetId>;
  asked: FinderRequest;
  onOpen(strategy: Strategy): void;
}

/** Past this chance, a real board's figure more likely comes from a stale quote than from a bargain. */
const TOO_GOOD = 0.995;

export const ResultCard = memo(function ResultCard({ find, asked, onOpen }: ResultCardProps): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  const name = useTranslation("strategy-names").t(find.id);
  const { position, target, breakEvens, maxProfit, maxLoss, turned, capital, riskless, losesPastCapital } =
    useMemo(() => {
      const position = withLegs(asked.strategy, find.legs);
      return {
        position,
        target: [Number(asked.query.low), Number(asked.query.high)],
        ...comparisonFigures(position.book, position.market),
      };
    }, [find, asked]);
  const market = chainPrices(position.market) === "market";

  return (
    <li className={styles.result}>
      <div className={styles.head}>
        <h3>{name}</h3>
        <Button variant="quiet" aria-label={t("finder.openNamed", { name })} onClick={() => onOpen(position)}>
          {t("finder.open")}
        </Button>
      </div>
      <div className={styles.headline}>
        <Facts
          facts={[
            [t("finder.return"), <Return key="" value={find.targetReturn} />],
            [t("figure.chance"), <Chance key="" value={find.chance} />],
          ]}
        />
      </div>
      {losesPastCapital && <Note className={styles.risk}>{t("finder.pastCapital")}</Note>}
      <Thumbnail strategy={position} target={target} />
      <LegLines strategy={position} />
      <div className={styles.details}>
        <Facts
          facts={[
            [t("finder.atTarget"), <Money key="" signed value={find.atTarget} decimals={0} />],
            [t("figure.capital"), <Money key="" value={capital.value} decimals={0} />],
            [t("figure.best"), <ExtremeValue key="" of={maxProfit} as="gain" turned={turned} />],
            [t("figure.worst"), <ExtremeValue key="" of={maxLoss} as="loss" turned={turned} />],
            [
              t("finder.breakEven", { unit: format.unitName }),
              format.list(breakEvens.map(({ value }) => format.amount(value, { decimals: 0 }))) ||
                t("finder.noBreakEven"),
            ],
          ]}
        />
      </div>
      {find.limitedByQuotes && <Note>{t("finder.limited")}</Note>}
      {find.doubt && <Note>{t(`finder.doubts.${find.doubt}`)}</Note>}
      {riskless ? (
        <Note>{t(market ? "finder.stale" : "finder.interest")}</Note>
      ) : (
        market && find.chance > TOO_GOOD && <Note>{t("finder.rare")}</Note>
      )}
    </li>
  );
});
