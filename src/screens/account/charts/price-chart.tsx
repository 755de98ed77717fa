import { ArrowDownUp, Gavel, HandCoins, Split, TriangleAlert } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import {
  type AccountStep,
  adjustedCloses,
  type ExpiryOutlook,
  expiryOutlook,
  likelyPrices,
  marginCallPricesAfter,
} from "../../../engine/account/index.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { textWidth } from "../../../ui/chart/labels.ts";
import { linePath, type Point, usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import styles from "./charts.module.css";
import { useDayAxis, useValueAxis } from "./day-axis.ts";
import { Growing, Head } from "./growing.tsx";
import { clampedY, type Level, Levels, type Zone } from "./levels.tsx";

/** A break-even or a margin-call price further than this from today's would flatten the path. */
const IN_SIGHT = 0.45;
/** The axis shows at least this much on either side of today's price. */
const LEAST_REACH = 0.08;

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

/** The days ahead, tinted by whether a price at expiry would end in a gain or a loss. */
function Outcomes({ regions }: Pick<ExpiryOutlook, "regions">): ReactNode {
  const plot = usePlot();
  const { day } = useRun();
  const y = (price: number): number => clampedY(plot, price);
  return regions.map(
    ({ from, to, outcome }) =>
      outcome !== "even" && (
        <path
          key={from}
          className={styles[`${outcome}Zone`]}
          d={`M${plot.x(day)} ${y(from)}H${plot.right}V${y(to)}H${plot.x(day)}Z`}
        />
      ),
  );
}

/** For an account with no position: how far the price usually moves by each later day. */
function LikelyPrices(): ReactNode {
  const plot = usePlot();
  const { simulation, day, now } = useRun();
  const ranges = simulation.days.slice(day).map(({ date }) => likelyPrices(now, date));
  const edge = (side: "from" | "to"): Point[] => ranges.map((range, ahead) => [day + ahead, range[side]]);
  return (
    <path className={styles.likely} d={`${linePath(plot, [...edge("to"), ...edge("from").reverse()])}Z`} />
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

/** The price so far, against the prices at which the position gains, loses or is called. */
export function PriceChart(): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const names = useNames();
  const { run, simulation, day, today, now } = useRun();
  const { measure, ...axis } = useDayAxis("whole");

  const closes = adjustedCloses(simulation.days.slice(0, day + 1));
  const price = Number(today.price);
  const marginCalls = useMemo(() => marginCallPricesAfter(run, now), [run, now]);
  const outlook = useMemo(() => expiryOutlook(run, now), [run, now]);
  const likely = !outlook && today.date < run.expiry ? likelyPrices(now, run.expiry) : undefined;
  const levels: Level[] = [
    ...marginCalls.map(({ price: value, direction }) => ({
      value,
      label: t(`chart.marginCall.${direction}`, { price: value }),
      look: styles.margin,
      side: direction,
    })),
    ...(outlook?.breakEvens ?? []).map((value) => ({
      value,
      label: t("chart.breakEven", { price: Math.round(value) }),
      look: styles.soft,
    })),
  ].filter(({ value }) => Math.abs(value / price - 1) < IN_SIGHT);
  const zones: Zone[] = likely
    ? [
        {
          low: likely.from,
          high: likely.to,
          from: day,
          label: t("chart.likely", likely),
          look: styles.accent,
        },
      ]
    : (outlook?.regions ?? []).flatMap(({ from, to, outcome }) =>
        outcome === "even"
          ? []
          : { low: from, high: to, from: day, label: t(`chart.outcome.${outcome}`), look: styles[outcome] },
      );
  const y = useValueAxis(
    [
      ...closes,
      ...levels.map(({ value }) => value),
      ...(likely ? [likely.from, likely.to] : []),
      price * (1 - LEAST_REACH),
      price * (1 + LEAST_REACH),
    ],
    0,
  );
  const adjusted = closes[0] !== Number(run.market.price);
  return (
    <figure ref={measure} className={styles.figure}>
      <figcaption>
        {t(adjusted ? "chart.adjustedPrice" : "chart.price", {
          name: names.underlying,
          unit: names.priceUnit,
        })}
      </figcaption>
      <ChartFrame
        {...axis}
        y={y}
        yLabel={format.amount}
        headroom={20}
        className={styles.frame}
        summary={[
          t("chart.priceSummary", { first: Math.round(closes[0] ?? 0), last: today.price, day: day + 1 }),
          format.list(levels.map(({ label }) => label)),
        ].join(" ")}
      >
        {outlook && <Outcomes regions={outlook.regions} />}
        {likely && <LikelyPrices />}
        <DayMarkers />
        <Levels levels={levels} zones={zones} grid={y.ticks} line={closes.map((close, at) => [at, close])} />
        <Path closes={closes} />
      </ChartFrame>
    </figure>
  );
}
