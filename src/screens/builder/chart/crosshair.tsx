import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { type Readout, readingStep, readoutOf } from "../../../engine/analysis/index.ts";
import type { Numeric } from "../../../engine/core/index.ts";
import { ChartOverlay } from "../../../ui/chart/chart-frame.tsx";
import { usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Money } from "../../../ui/money.tsx";
import { useBuilder, useDay, useView } from "../builder.ts";
import styles from "./crosshair.module.css";
import { LEVELS } from "./margin-lines.ts";
import { stepsOfKey } from "./steps-of-key.ts";
import { useDayName } from "./use-day-name.ts";
import { usePriceAxis } from "./use-price-axis.ts";

type Reads = "expiry" | "both" | "margin";

/** An arrow key crosses the chart in about this many presses. */
const KEY_STOPS = 40;

function useRows(reads: Reads, readout: Readout): { name: string; value: Numeric }[] {
  const { t } = useTranslation("build");
  const dayName = useDayName();

  const allLines = useView((state) => state.marginLines);
  if (reads === "margin")
    return LEVELS.filter((level) => allLines || level === "required").map((level) => ({
      name: t(`margin.${level}`),
      value: readout.margin[level],
    }));
  const atExpiry = { name: t("chart.atExpiry"), value: readout.atExpiry };
  const onDay = { name: dayName, value: readout.onDate };
  return reads === "both" ? [atExpiry, onDay] : [atExpiry];
}

/** One price, read out on both charts at once: by mouse, by touch, or as a slider by keyboard. */
export function Crosshair({ reads }: { reads: Reads }): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const plot = usePlot();
  const window = usePriceAxis();
  const day = useDay();
  const { strategy, view } = useBuilder();
  const cursor = useView((state) => (state.drag ? undefined : state.cursor));
  const shift = useView((state) => state.shift);
  const read = useMemo(
    () => readoutOf(strategy.book, strategy.market, { on: day, shift }),
    [strategy, day, shift],
  );
  const shown = cursor !== undefined && cursor >= window.min && cursor <= window.max;
  const price = shown ? cursor : Number(strategy.market.price);
  const readout = useMemo(() => read(price), [read, price]);
  const rows = useRows(reads, readout);
  const signed = reads !== "margin";
  const step = readingStep(window);

  function moveTo(wanted: number): void {
    const steps = Math.min(
      Math.max(Math.round(wanted / step), Math.ceil(window.min / step)),
      Math.floor(window.max / step),
    );
    view.setState({ cursor: Number((steps * step).toPrecision(12)) });
  }
  const follow = (event: PointerEvent): void =>
    moveTo(plot.valueAt(event.clientX - plot.overlay.getBoundingClientRect().left));
  const hide = (): void => view.setState({ cursor: undefined });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") hide();
    const steps = stepsOfKey(event.key, 5);
    if (steps === undefined) return;
    event.preventDefault();
    moveTo(price + steps * step * Math.round((window.max - window.min) / step / KEY_STOPS));
  }

  const x = plot.x(price);
  const spoken = rows.map(({ name, value }) => `${name} ${format.money(value, { signed, decimals: 0 })}`);
  const onLeft = x > (plot.left + plot.right) / 2;
  return (
    <>
      {shown && <path d={`M${x} ${plot.top}V${plot.bottom}`} className={styles.line} />}
      {shown &&
        rows.map(({ name, value }) => (
          <circle key={name} cx={x} cy={plot.y(Number(value))} r={3.5} className={styles.dot} />
        ))}
      <ChartOverlay>
        <div
          role="slider"
          tabIndex={0}
          aria-label={t(reads === "margin" ? "chart.readMargin" : "chart.readResult")}
          aria-valuemin={window.min}
          aria-valuemax={window.max}
          aria-valuenow={price}
          aria-valuetext={format.list([format.money(price), ...spoken])}
          className={styles.surface}
          style={{
            left: plot.left,
            top: plot.top,
            width: plot.right - plot.left,
            height: plot.bottom - plot.top,
          }}
          onPointerDown={follow}
          onPointerMove={follow}
          onPointerLeave={(event) => event.pointerType === "mouse" && hide()}
          onPointerCancel={hide}
          onBlur={hide}
          onKeyDown={onKeyDown}
        />
        {shown && (
          <div
            aria-hidden
            data-readout={reads}
            className={styles.anchor}
            style={{
              top: plot.top - 2,
              ...(onLeft
                ? { left: 0, width: x - 10, justifyContent: "flex-end" }
                : { left: x + 10, right: 0 }),
            }}
          >
            <dl dir={format.language === "fa" ? "rtl" : "ltr"} className={styles.readout}>
              <dt>{t("chart.atPrice")}</dt>
              <dd>
                <Money value={price} />
              </dd>
              {rows.map(({ name, value }) => [
                <dt key={name}>{name}</dt>,
                <dd key={`${name}:`}>
                  <Money value={value} signed={signed} decimals={0} />
                </dd>,
              ])}
            </dl>
          </div>
        )}
      </ChartOverlay>
    </>
  );
}
