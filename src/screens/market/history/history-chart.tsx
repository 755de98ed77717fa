import { type ReactNode, useCallback, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { addDays, daysBetween } from "../../../engine/core/index.ts";
import type { AdjustedDay } from "../../../engine/market/index.ts";
import { axisAround } from "../../../ui/chart/axis.ts";
import { ChartFrame, ChartOverlay } from "../../../ui/chart/chart-frame.tsx";
import { areaPath, linePath, type Point, usePlot } from "../../../ui/chart/plot.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import styles from "./history.module.css";

const PAGE = 60;
const DAYS_WITHOUT_YEAR = 200;

interface LineProps {
  days: readonly AdjustedDay[];
  /** Days since the first, and the adjusted close. */
  points: readonly Point[];
  floor: number;
  cursor: number;
  onCursor(index: number): void;
}

function PriceLine({ days, points, floor, cursor, onCursor }: LineProps): ReactNode {
  const plot = usePlot();
  const shapes = useMemo(
    () => (
      <>
        <path d={areaPath(plot, points, floor)} className={styles.area} />
        <path d={linePath(plot, points)} className={styles.line} />
        {points.map(
          ([x], index) =>
            days[index]?.adjustment && (
              <path key={x} d={`M${plot.x(x)} ${plot.bottom - 8}l4.5 8h-9z`} className={styles.adjustment} />
            ),
        )}
      </>
    ),
    [plot, points, days, floor],
  );
  const [x, y] = points[cursor] ?? [0, 0];
  return (
    <>
      {shapes}
      <path d={`M${plot.x(x)} ${plot.top}V${plot.bottom}`} className={styles.cursor} />
      <circle cx={plot.x(x)} cy={plot.y(y)} r={4} className={styles.dot} />
      <ChartOverlay>
        <div
          className={styles.touch}
          onPointerMove={({ nativeEvent }) => {
            const after = points.findIndex(([day]) => day >= Math.round(plot.valueAt(nativeEvent.offsetX)));
            onCursor(after < 0 ? points.length - 1 : after);
          }}
        />
      </ChartOverlay>
    </>
  );
}

function DayTable({ days }: { days: readonly AdjustedDay[] }): ReactNode {
  const { t } = useTranslation("market");
  const format = useFormat();
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <Table
        caption={t("history.caption", { unit: format.unitName })}
        columns={[t("roles.date"), t("roles.close"), t("history.adjustedClose")]}
      >
        {days
          .slice(-shown)
          .reverse()
          .map(({ date, close, adjustedClose, adjustment }) => (
            <tr key={date}>
              <th scope="row">{format.date(date)}</th>
              <td>
                {format.amount(close)} {adjustment && `(${t("history.adjustment")})`}
              </td>
              <td>{format.amount(adjustedClose, { decimals: 0 })}</td>
            </tr>
          ))}
      </Table>
      {days.length > shown && (
        <Button variant="quiet" onClick={() => setShown(shown * 4)}>
          {t("more")}
        </Button>
      )}
    </>
  );
}

export function HistoryChart({ days }: { days: readonly AdjustedDay[] }): ReactNode {
  const { t } = useTranslation("market");
  const format = useFormat();
  const [pointed, setPointed] = useState<{ days: readonly AdjustedDay[]; index: number }>();
  const first = days[0] as AdjustedDay;
  const last = days[days.length - 1] as AdjustedDay;
  const { points, x, y } = useMemo(() => {
    const span = Math.max(daysBetween(first.date, last.date), 1);
    const around = axisAround(
      days.map(({ adjustedClose }) => adjustedClose),
      5,
    );
    return {
      points: days.map(({ date, adjustedClose }): Point => [daysBetween(first.date, date), adjustedClose]),
      x: {
        min: 0,
        max: span,
        ticks: [...new Set([0.12, 0.5, 0.88].map((share) => Math.round(share * span)))],
      },
      y: { ...around, min: Math.max(around.min, 0), ticks: around.ticks.filter((tick) => tick >= 0) },
    };
  }, [days, first, last]);
  const xLabel = useCallback(
    (day: number) => format.longDate(addDays(first.date, day), { year: x.max > DAYS_WITHOUT_YEAR }),
    [format, first, x],
  );
  const cursor = pointed?.days === days ? pointed.index : days.length - 1;
  const day = days[cursor] ?? last;
  const summary = t("history.summary", {
    from: first.date,
    to: last.date,
    start: Math.round(first.adjustedClose),
    end: last.close,
  });

  return (
    <Stack gap={2}>
      <p className={styles.readout}>
        {t(
          day.adjustedClose.toFixed(0) === day.close.toFixed(0)
            ? "history.readout"
            : "history.adjustedReadout",
          {
            date: day.date,
            close: day.close,
            adjusted: Math.round(day.adjustedClose),
          },
        )}
      </p>
      <ChartFrame
        summary={summary}
        className={styles.chart}
        x={x}
        y={y}
        xLabel={xLabel}
        yLabel={format.amount}
      >
        <PriceLine
          days={days}
          points={points}
          floor={y.min}
          cursor={cursor}
          onCursor={(index) => setPointed({ days, index })}
        />
      </ChartFrame>
      {days.some(({ adjustment }) => adjustment) && <Note>{t("history.marks")}</Note>}
      <Disclosure title={t("asTable")}>
        <DayTable days={days} />
      </Disclosure>
    </Stack>
  );
}
