import { type ReactNode, useCallback, useMemo } from "react";
import { useTranslation } from "react-i18next";
import {
  type SmilePoint,
  type StrikeRow,
  smileOf,
  volatilityNear,
  withoutOutliers,
} from "../../../engine/analysis/index.ts";
import type { UnderlyingBoard } from "../../../engine/market/index.ts";
import { axisAround, axisWithin } from "../../../ui/chart/axis.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { labelPlacer } from "../../../ui/chart/labels.ts";
import { linePath, usePlot } from "../../../ui/chart/plot.ts";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import styles from "./smile.module.css";

/** Scales the y axis to leave room for a label above the highest point. */
const HEADROOM = 1.2;

const keyOf = ({ type, strike, volatility }: SmilePoint): string => `${type} ${strike} ${volatility}`;

/** Calls are discs and puts diamonds. Only today's trades are joined by the line. */
function SmileCurves({ points, price }: { points: readonly SmilePoint[]; price: number }): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const plot = usePlot();
  const place = labelPlacer({ ...plot, top: 0 });
  // Reserve the points' space first, so that no label covers one.
  for (const { strike, volatility } of points) place("", [{ x: plot.x(strike), y: plot.y(volatility) }]);
  const priceLabel = place(t("smile.price"), [{ x: plot.x(price), y: 9 }]);
  return (
    <>
      <path d={`M${plot.x(price)} ${plot.top}V${plot.bottom}`} className={styles.price} />
      {priceLabel && (
        <ChartText {...priceLabel} className={styles.priceLabel}>
          {t("smile.price")}
        </ChartText>
      )}
      {(["call", "put"] as const).map((type) => {
        const own = points.filter((point) => point.type === type);
        const fresh = own.filter(({ stale }) => !stale);
        const ends = fresh.length > 0 ? fresh : own;
        const name = t(`common:instrument.${type}`);
        const spots = (type === "call" ? [...ends].reverse() : ends).flatMap(({ strike, volatility }) =>
          [-17, 17, -30, 30].map((lift) => ({ x: plot.x(strike), y: plot.y(volatility) + lift })),
        );
        const label = place(name, spots);
        return (
          <g key={type} className={styles[type]}>
            <path
              d={linePath(
                plot,
                fresh.map(({ strike, volatility }) => [strike, volatility]),
              )}
              className={styles.line}
            />
            {own.map((point) => (
              <path
                key={keyOf(point)}
                d={`M${plot.x(point.strike)} ${plot.y(point.volatility)}${type === "call" ? "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0" : "m0-4.5l4.5 4.5-4.5 4.5-4.5-4.5z"}`}
                className={point.stale ? styles.stale : styles.point}
              />
            ))}
            {label && <ChartText {...label}>{name}</ChartText>}
          </g>
        );
      })}
    </>
  );
}

export function Smile({ board, rows }: { board: UnderlyingBoard; rows: readonly StrikeRow[] }): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const format = useFormat();
  const price = Number(board.price);
  const { points, drawn, x, y } = useMemo(() => {
    const smile = smileOf(rows);
    const drawn = withoutOutliers(smile);
    return {
      points: smile,
      drawn,
      x: axisAround([price, ...drawn.map(({ strike }) => strike)], 5, 0.05),
      y: axisWithin(0, HEADROOM * Math.max(...drawn.map(({ volatility }) => volatility), 0.1), 6),
    };
  }, [rows, price]);
  const yLabel = useCallback((value: number) => format.percent(value), [format]);
  const near = volatilityNear(points, price);
  const summary = near === undefined ? t("smile.none") : t("smile.summary", { near, count: points.length });

  return (
    <Stack gap={2}>
      <h3>{t("smile.title")}</h3>
      <p className={styles.summary}>{summary}</p>
      {points.length > 0 && (
        <>
          <ChartFrame summary={summary} x={x} y={y} yLabel={yLabel} headroom={20}>
            <SmileCurves points={drawn} price={price} />
          </ChartFrame>
          <Note>
            <GlossaryText>{t("smile.note", { unit: format.unitName })}</GlossaryText>{" "}
            {drawn.length < points.length && t("smile.strays", { count: points.length - drawn.length })}
          </Note>
          <Disclosure title={t("asTable")}>
            <Table
              caption={t("smile.title")}
              hideCaption
              columns={[t("roles.strike"), t("roles.type"), t("metrics.volatility.name")]}
            >
              {points.map((point) => (
                <tr key={keyOf(point)}>
                  <th scope="row">{format.money(point.strike)}</th>
                  <td>{t(`common:instrument.${point.type}`)}</td>
                  <td>
                    {format.percent(point.volatility)} {point.stale && `(${t("chain.stale")})`}
                  </td>
                </tr>
              ))}
            </Table>
          </Disclosure>
        </>
      )}
    </Stack>
  );
}
