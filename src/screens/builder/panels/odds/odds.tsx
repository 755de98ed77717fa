import { type ReactNode, useEffect, useMemo } from "react";
import { useTranslation } from "react-i18next";
import {
  chanceOfMarginCall,
  chanceOfProfit,
  chanceWithin,
  distributionOn,
  likelyRange,
  type Region,
} from "../../../../engine/analysis/index.ts";
import { firstExpiry } from "../../../../engine/portfolio/index.ts";
import { Figure, Figures } from "../../../../ui/explanation/figure.tsx";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import { Notice } from "../../../../ui/layout/notice.tsx";
import { Table } from "../../../../ui/layout/table.tsx";
import { useBuilder } from "../../builder.ts";
import { analysisOf } from "../../strategy-analysis.ts";
import { Chance } from "../readings.tsx";
import styles from "./odds.module.css";

/** The chances of a gain and of a margin call. While it is open, the chart shows the distribution behind them. */
export function Odds({
  chart,
}: {
  /** The payoff chart, where it is not in view already. */ chart?: ReactNode;
}): ReactNode {
  const { t } = useTranslation("panels");
  const { strategy, view } = useBuilder();
  const { book, market } = strategy;
  const {
    analysis: { regions },
    turned,
  } = analysisOf(strategy);
  const distribution = distributionOn(market, firstExpiry(book, market));
  const [profit, call] = useMemo(
    () => [chanceOfProfit(book, market, regions), chanceOfMarginCall(book, market)],
    [book, market, regions],
  );
  const stretch = ({ from, to }: Region): string =>
    t(
      from === 0
        ? to === Infinity
          ? "odds.anyPrice"
          : "odds.below"
        : to === Infinity
          ? "odds.above"
          : "odds.between",
      { from: Math.round(from), to: Math.round(to) },
    );

  useEffect(() => {
    view.setState({ distribution: true });
    return () => view.setState({ distribution: false });
  }, [view]);

  return (
    <Stack>
      <Figures>
        <Figure label={t("figure.chance")} terms={[profit]} meaning={t("odds.profitMeaning")}>
          <Chance value={profit.value} />
        </Figure>
        <Figure label={t("odds.call")} terms={[call]} meaning={t("odds.callMeaning")}>
          <Chance value={call.value} />
        </Figure>
      </Figures>
      {chart}
      {turned.best && <Notice>{t("odds.beforeCosts")}</Notice>}
      {distribution.deviation === 0 ? (
        <p>{t("odds.certain", { price: distribution.forward })}</p>
      ) : (
        <>
          <p>{t("odds.likely", likelyRange(distribution))}</p>
          <Table
            caption={t("odds.caption")}
            hideCaption
            columns={[t("odds.price"), t("odds.outcome"), t("odds.chance")]}
          >
            {regions.map((region) => {
              const chance = chanceWithin(distribution, region);
              return (
                <tr key={region.from}>
                  <th scope="row">{stretch(region)}</th>
                  <td className={styles[region.outcome]}>{t(`odds.outcomes.${region.outcome}`)}</td>
                  <td className={styles.share}>
                    <Chance value={chance} />
                    <span className={styles[region.outcome]} style={{ inlineSize: `${100 * chance}%` }} />
                  </td>
                </tr>
              );
            })}
          </Table>
        </>
      )}
      <Note>
        {t("odds.convention", { volatility: market.volatility })}{" "}
        {t(`odds.mean.${market.rules.underlying.name}`, { rate: market.rate })} {t("odds.caveat")}
      </Note>
    </Stack>
  );
}
