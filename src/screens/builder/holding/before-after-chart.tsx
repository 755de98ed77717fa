import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { payoffPoints, priceWindow } from "../../../engine/analysis/index.ts";
import { firstExpiry, openContracts, openOptions } from "../../../engine/portfolio/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { axisAround, axisWithin } from "../../../ui/chart/axis.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { PayoffLayer } from "../../../ui/chart/payoff-layer.tsx";
import { type Point, polyline, usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Heading } from "../chart/heading.tsx";
import { labeller } from "../chart/labeller.tsx";
import { analysisOf } from "../strategy-analysis.ts";
import styles from "./holding.module.css";

interface NamedLine {
  points: Point[];
  label: string;
}

function Lines({ before, after }: { before: NamedLine; after: NamedLine }): ReactNode {
  const plot = usePlot();
  const label = labeller(plot, [before.points, after.points]);
  return (
    <>
      <PayoffLayer points={after.points}>
        <polyline points={polyline(plot, before.points)} data-curve="before" className={styles.before} />
      </PayoffLayer>
      {label.along(after.label, after.points, 0.85, "below")}
      {label.along(before.label, before.points, 0.15, "above", styles.beforeLabel)}
    </>
  );
}

/** The result at expiry before and after some trades, both with all that has been realised. */
export function BeforeAfterChart({ before, after }: { before: Strategy; after: Strategy }): ReactNode {
  const { t } = useTranslation(["holding", "build"]);
  const format = useFormat();
  const { x, y, points } = useMemo(() => {
    const strikes = openContracts(before.book, before.market).map(({ strike }) => Number(strike));
    const breakEvens = [before, after].flatMap((strategy) =>
      analysisOf(strategy).analysis.breakEvens.map(({ value }) => Number(value)),
    );
    const { min, max } = priceWindow(after.book, after.market, strikes, breakEvens);
    const lineOf = ({ book, market }: Strategy): Point[] => payoffPoints(book, market, { min, max });
    const points = { before: lineOf(before), after: lineOf(after) };
    return {
      points,
      x: axisWithin(min, max, 5),
      y: axisAround([0, ...[...points.before, ...points.after].map(([, value]) => value)], 4, 0.16),
    };
  }, [before, after]);
  // The two lines may be for different days, so each is named with its own.
  const named = (which: "before" | "after", { book, market }: Strategy): NamedLine => ({
    points: points[which],
    label:
      openOptions(book, market).length > 0
        ? t(`trade.line.${which}`, { expiry: format.longDate(firstExpiry(book, market), { year: false }) })
        : t(`trade.${which}`),
  });
  return (
    <ChartFrame x={x} y={y} headroom={24} summary={t("trade.chart")} className={styles.chart}>
      <Lines before={named("before", before)} after={named("after", after)} />
      <Heading priced title={t("build:chart.result", { unit: format.unitName })} />
    </ChartFrame>
  );
}
