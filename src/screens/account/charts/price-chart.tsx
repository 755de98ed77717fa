import { ArrowDownUp, Gavel, HandCoins, Split, TriangleAlert } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { type AccountStep, adjustedCloses, marginCallPricesAfter } from "../../../engine/account/index.ts";
import { isOption } from "../../../engine/portfolio/index.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { labelPlacer, textWidth } from "../../../ui/chart/labels.ts";
import { linePath, usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import styles from "./charts.module.css";
import { type DayAxis, useValueAxis } from "./day-axis.ts";
import { Growing, Head } from "./growing.tsx";

/** A strike or a margin-call price further than this from today's would flatten the path. */
const IN_SIGHT = 0.45;

interface PriceLevel {
  price: number;
  label: string;
  look: string | undefined;
}

const MARKERS = {
  order: { icon: ArrowDownUp, look: styles.soft },
  marginCall: { icon: TriangleAlert, look: styles.margin },
  "extra-margin": { icon: TriangleAlert, look: styles.margin },
  "close-out": { icon: Gavel, look: styles.loss },
  "capital-increase": { icon: Split, look: styles.accent },
  dividend: { icon: HandCoins, look: styles.accent },
};
type DayMarker = keyof typeof MARKERS;

function markerOf(step: AccountStep): DayMarker | undefined {
  if (step.kind === "close") return step.called ? "marginCall" : undefined;
  if (step.kind === "adjustment") return step.event.kind;
  return step.kind === "order" || step.kind === "close-out" || step.kind === "extra-margin"
    ? step.kind
    : undefined;
}

function DayMarkers(): ReactNode {
  const { t } = useTranslation("account");
  const plot = usePlot();
  const { steps } = useRun();
  const markers = new Map<number, DayMarker>();
  for (const step of steps) {
    // A day has room for one marker, and an order matters least.
    const marker = markerOf(step);
    if (marker && (marker !== "order" || !markers.has(step.day))) markers.set(step.day, marker);
  }
  return [...markers].map(([day, marker], index, all) => {
    const { icon: Icon, look } = MARKERS[marker];
    const [x, name, next] = [plot.x(day), t(`chart.marker.${marker}`), all[index + 1]];
    const room = (next ? plot.x(next[0]) - 8 : plot.right + 18) - x;
    return (
      <g key={day} className={look}>
        <path className={styles.eventLine} d={`M${x} ${plot.top}V${plot.bottom}`} />
        {room > 4 && <Icon x={x - 7} y={plot.top - 17} size={14} />}
        {room > textWidth(name) && (
          <ChartText x={x + 10} y={plot.top - 10} anchor="start">
            {name}
          </ChartText>
        )}
      </g>
    );
  });
}

function Levels({ levels, closes }: { levels: PriceLevel[]; closes: number[] }): ReactNode {
  const plot = usePlot();
  const place = labelPlacer({ ...plot, right: plot.right + 14 });
  return levels.map(({ price, label, look }) => {
    const y = plot.y(price);
    const half = textWidth(label) / 2;
    const spots = [plot.right + 14 - half, plot.left + half, (plot.left + plot.right) / 2]
      .flatMap((x) => [y - 9, y + 10, y].map((row) => ({ x, y: row })))
      .filter((at) =>
        closes.every(
          (close, day) => Math.abs(plot.x(day) - at.x) > half || Math.abs(plot.y(close) - at.y) > 11,
        ),
      );
    // A label that another level runs through would seem to name that one.
    const clear = spots.filter((at) =>
      levels.every((other) => other.price === price || Math.abs(plot.y(other.price) - at.y) > 7),
    );
    const spot = place(label, [...clear, ...spots]);
    return (
      <g key={label} className={look}>
        <path className={styles.level} d={`M${plot.left} ${y}H${plot.right}`} />
        {spot && <ChartText {...spot}>{label}</ChartText>}
      </g>
    );
  });
}

/** Before anything has happened, the empty chart says why it is empty. */
function EmptyHint(): ReactNode {
  const { t } = useTranslation("account");
  const { left, right, top, bottom } = usePlot();
  return (
    <ChartText x={(left + right) / 2} y={(top + bottom) / 2 - 12} className={styles.soft}>
      {t("chart.empty")}
    </ChartText>
  );
}

function Path({ closes }: { closes: number[] }): ReactNode {
  const plot = usePlot();
  const { day, simulation } = useRun();
  const days = simulation.days.slice(0, day + 1);
  const halts = days.flatMap(({ halted }, at) =>
    halted ? `M${plot.x(at - 1)} ${plot.top}H${plot.x(at)}V${plot.bottom}H${plot.x(at - 1)}Z` : [],
  );
  const locks = days.flatMap(({ locked }, at) => {
    const way = locked === "up" ? -1 : 1;
    return locked && days.length < 90
      ? `M${plot.x(at) - 3} ${plot.y(closes[at] ?? 0) + way * 7}l3 ${way * 4}l3 ${-way * 4}Z`
      : [];
  });
  return (
    <g className={styles.ink}>
      <Growing>
        <path className={styles.halt} d={halts.join("")} />
        <path
          className={styles.line}
          d={linePath(
            plot,
            closes.map((close, at) => [at, close]),
          )}
        />
        <path fill="currentColor" d={locks.join("")} />
      </Growing>
      <Head from={closes[day - 1]} to={closes[day] ?? 0} />
    </g>
  );
}

export function PriceChart({ x, dateLabel }: DayAxis): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const names = useNames();
  const { run, simulation, day, today, now } = useRun();

  const closes = adjustedCloses(simulation.days.slice(0, day + 1));
  const price = Number(today.price);
  const marginCalls = useMemo(() => marginCallPricesAfter(run, now), [run, now]);
  const levels = [
    ...marginCalls.map(({ price, direction }) => ({
      price,
      label: t(`chart.marginCall.${direction}`, { price }),
      look: styles.margin,
    })),
    ...[...new Set(now.after.positions.filter(isOption).map(({ instrument }) => instrument.strike))].map(
      (strike) => ({
        price: Number(strike),
        label: t("chart.strike", { price: strike }),
        look: styles.accent,
      }),
    ),
  ].filter((level) => Math.abs(level.price / price - 1) < IN_SIGHT);
  const y = useValueAxis([...closes, ...levels.map((level) => level.price), price * 0.96, price * 1.04], 4);
  const adjusted = closes[0] !== Number(run.market.price);
  return (
    <figure>
      <figcaption className={styles.caption}>
        {t(adjusted ? "chart.adjustedPrice" : "chart.price", {
          name: names.underlying,
          unit: format.unitName,
        })}
      </figcaption>
      <ChartFrame
        {...{ x, y }}
        xLabel={dateLabel}
        headroom={20}
        className={styles.price}
        summary={t("chart.priceSummary", {
          first: Math.round(closes[0] ?? 0),
          last: today.price,
          day: day + 1,
        })}
      >
        {day === 0 && levels.length === 0 && <EmptyHint />}
        <DayMarkers />
        <Levels levels={levels} closes={closes} />
        <Path closes={closes} />
      </ChartFrame>
    </figure>
  );
}
