import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { attempt } from "../../../engine/core/index.ts";
import {
  positionsOfGroup,
  type Strategy,
  type StrikeGroup,
  strikeGroups,
  strikeStops,
} from "../../../engine/strategies/index.ts";
import { ChartOverlay } from "../../../ui/chart/chart-frame.tsx";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { spreadApart, textWidth } from "../../../ui/chart/labels.ts";
import { usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder } from "../builder.ts";
import { StrikeHandle } from "./strike-handle.tsx";
import styles from "./strike-handles.module.css";

/** The height of the band under the plot in which the handles run. */
export const RAIL = 32;
const CHEVRONS = 28;
const NARROW = 4;
const DOT = 24;

/** A rail of the listed strikes, with a handle for each strike that the position holds. */
export function StrikeHandles(): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const plot = usePlot();
  const { strategy, held, readOnly, view, edit } = useBuilder();
  // A handle that lands on another's strike stays its own, so that it can be moved off again.
  const [moved, setMoved] = useState<{ strategy: Strategy; groups: StrikeGroup[] }>();
  const handles = useMemo(() => {
    const groups = moved?.strategy === strategy ? moved.groups : strikeGroups(strategy);
    return groups
      .map((group) => ({
        group,
        strike: positionsOfGroup(strategy, group)[0]?.instrument.strike ?? "0",
        // A trade that was made keeps its strike: dragging it would hide what a roll costs.
        fixed: readOnly || (held && group.some((index) => !strategy.book.trades[index]?.priceSource)),
        stops: strikeStops(strategy, group),
      }))
      .sort((a, b) => Number(a.strike) - Number(b.strike));
  }, [strategy, moved, held, readOnly]);
  if (handles.length === 0) return null;

  function onMove(next: Strategy): void {
    const { value, error } = attempt(() => edit(next));
    if (error) view.setState({ refusal: error });
    else setMoved({ strategy: value, groups: handles.map(({ group }) => group) });
  }

  const y = plot.bottom + RAIL / 2 + 2;
  const figure = Math.max(...handles.map(({ strike }) => textWidth(format.amount(strike))));
  const widths = {
    full: figure + (handles.every(({ fixed }) => fixed) ? 0 : CHEVRONS),
    narrow: figure + NARROW,
    dot: DOT,
  };
  const room = (plot.right + 18) / handles.length;
  const size = (["full", "narrow"] as const).find((name) => widths[name] <= room) ?? "dot";
  const width = widths[size];
  const [first, last] = [width / 2, plot.right + 18 - width / 2];
  const gap = Math.min(width + 2, (last - first) / Math.max(handles.length - 1, 1));
  const xs = spreadApart(
    handles.map(({ strike }) => plot.x(Number(strike))),
    gap,
    first,
    last,
  );
  const placed = handles.map((handle, index) => ({ ...handle, x: xs[index] as number }));
  const stops = [...new Set(handles.flatMap((handle) => handle.stops))].map((stop) => plot.x(Number(stop)));

  return (
    <>
      {(xs[0] as number) - width / 2 > plot.left - 6 && (
        <ChartText x={plot.left - 6} y={y} anchor="end" className={styles.caption}>
          {t("chart.strikes")}
        </ChartText>
      )}
      <path d={`M${plot.left} ${y}H${plot.right}`} className={styles.rail} />
      <path
        d={stops.map((x) => (x >= plot.left && x <= plot.right ? `M${x} ${y}h0` : "")).join("")}
        className={styles.stops}
      />
      <path
        d={placed.map(({ strike, x }) => `M${plot.x(Number(strike))} ${plot.bottom}L${x} ${y - 11}`).join("")}
        className={styles.stem}
      />
      {placed
        .filter(({ fixed }) => fixed)
        .map(({ group, strike, x }) => (
          <ChartText key={group[0]} x={x} y={y} className={styles.fixed}>
            {size === "dot" ? "•" : format.amount(strike)}
          </ChartText>
        ))}
      <ChartOverlay>
        {/* In the legs' order, so that a handle that passes another keeps the focus. */}
        {placed
          .filter(({ fixed }) => !fixed)
          .sort((a, b) => (a.group[0] ?? 0) - (b.group[0] ?? 0))
          .map(({ group, stops, x }) => (
            <StrikeHandle
              key={group[0]}
              group={group}
              stops={stops}
              x={x}
              y={y}
              size={size}
              onMove={onMove}
            />
          ))}
      </ChartOverlay>
    </>
  );
}
