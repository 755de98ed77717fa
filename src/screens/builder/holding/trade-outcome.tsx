import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { dec } from "../../../engine/core/index.ts";
import type { Strategy, TradePreview } from "../../../engine/strategies/index.ts";
import { Figure, Figures } from "../../../ui/explanation/figure.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Table } from "../../../ui/layout/table.tsx";
import { Money } from "../../../ui/money.tsx";
import { ExtremeValue } from "../panels/readings.tsx";
import { analysisOf, type CachedAnalysis } from "../strategy-analysis.ts";
import { BeforeAfterChart } from "./before-after-chart.tsx";
import styles from "./holding.module.css";

interface TradeOutcomeProps {
  before: Strategy;
  preview: TradePreview;
  kind: "close" | "roll";
}

/** What a close or a roll costs and realises, and the position before and after it. */
export function TradeOutcome({
  before,
  preview: { after, cost, realised },
  kind,
}: TradeOutcomeProps): ReactNode {
  const { t } = useTranslation(["holding", "build"]);
  const format = useFormat();
  const row = (name: string, cell: (figures: CachedAnalysis) => ReactNode): ReactNode => (
    <tr>
      <th scope="row">{name}</th>
      <td>{cell(analysisOf(before))}</td>
      <td>{cell(analysisOf(after))}</td>
    </tr>
  );
  return (
    <>
      <Figures>
        {cost.value !== "0" && (
          <Figure
            label={t(`${kind}.${dec(cost.value).lt(0) ? "received" : "paid"}`)}
            terms={[cost]}
            meaning={t("trade.cashMeaning")}
          >
            <Money decimals={0} value={dec(cost.value).abs()} />
          </Figure>
        )}
        <Figure label={t("trade.realised")} terms={[realised]} meaning={t("build:result.realised.meaning")}>
          <Money signed decimals={0} value={realised.value} />
        </Figure>
      </Figures>
      <BeforeAfterChart before={before} after={after} />
      <div className={styles.compared}>
        <Table
          caption={t("trade.caption", { unit: format.unitName })}
          hideCaption
          columns={[format.unitName, t("trade.before"), t("trade.after")]}
        >
          {row(t("build:figures.best.label"), ({ analysis, turned }) => (
            <ExtremeValue bare of={analysis.maxProfit} as="gain" turned={turned} />
          ))}
          {row(t("build:figures.worst.label"), ({ analysis, turned }) => (
            <ExtremeValue bare of={analysis.maxLoss} as="loss" turned={turned} />
          ))}
          {row(
            t("build:figures.breakEven.label"),
            ({ analysis }) =>
              format.list(analysis.breakEvens.map(({ value }) => format.amount(value, { decimals: 0 }))) ||
              t("build:figures.breakEven.none"),
          )}
          {row(t("build:figures.margin.label"), ({ margin }) => (
            <Money bare decimals={0} value={margin.required.value} />
          ))}
        </Table>
      </div>
    </>
  );
}
