import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import type { Reconciliation } from "../../../engine/clearing/index.ts";
import type { Amount } from "../../../engine/core/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { axisAround, axisWithin } from "../../../ui/chart/axis.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { PayoffLayer } from "../../../ui/chart/payoff-layer.tsx";
import { type Point, usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { payoffShape } from "./payoff-shape.ts";
import styles from "./position.module.css";

interface LayerProps {
  points: Point[];
  price: number;
  chart: number;
  ledger: number;
}

function Layer({ points, price, chart, ledger }: LayerProps): ReactNode {
  const { t } = useTranslation("expiry");
  const plot = usePlot();
  const [x, chartY, ledgerY] = [plot.x(price), plot.y(chart), plot.y(ledger)];
  const [before, after] = [points.filter(([at]) => at < price).pop(), points.find(([at]) => at > price)];
  // The label goes to the side where the line falls away from it.
  const rising = (after?.[1] ?? 0) >= (before?.[1] ?? 0);
  const toLeft = x > plot.right - 70 || (x > plot.left + 70 && rising === ledgerY <= chartY + 6);
  return (
    <>
      <PayoffLayer points={points} />
      <path d={`M${x} ${plot.bottom}V${Math.min(chartY, ledgerY)}`} className={styles.drop} />
      <circle cx={x} cy={chartY} r={7} className={styles.expected} />
      <circle cx={x} cy={ledgerY} r={4.5} className={styles.actual} />
      <ChartText
        x={x + (toLeft ? -12 : 12)}
        y={ledgerY + (ledgerY > chartY + 6 ? 2 : -8)}
        anchor={toLeft ? "end" : "start"}
        className={styles.actualLabel}
      >
        {t("reconciliation.you")}
      </ChartText>
    </>
  );
}

interface ResultChartProps {
  strategy: Strategy;
  price: Amount;
  reconciliation: Reconciliation;
}

/** The payoff line, with a ring at the chart's result and a dot at the ledger's. */
export function ResultChart({ strategy, price, reconciliation }: ResultChartProps): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const { chart, ledger } = reconciliation;
  const { points, corners, x, y } = useMemo(() => {
    const shape = payoffShape(strategy, Number(price));
    const results = [0, Number(ledger.value), ...shape.points.map(([, result]) => result)];
    return { ...shape, x: axisWithin(shape.min, shape.max, 4), y: axisAround(results, 3, 0.14) };
  }, [strategy, price, ledger]);
  return (
    <>
      <ChartFrame
        className={styles.chart}
        summary={t("reconciliation.summary", { price, chart: chart.value, ledger: ledger.value })}
        x={x}
        y={y}
      >
        <Layer
          points={points}
          price={Number(price)}
          chart={Number(chart.value)}
          ledger={Number(ledger.value)}
        />
      </ChartFrame>
      <div className="visually-hidden">
        <table>
          <caption>{t("reconciliation.table")}</caption>
          <tbody>
            {corners.map(([at, result]) => (
              <tr key={at}>
                <th scope="row">{format.money(at)}</th>
                <td>{format.money(result, { signed: true, decimals: 0 })}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
