import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { dec } from "../../../engine/core/index.ts";
import { UNDERLYING } from "../../../engine/instruments/index.ts";
import { futuresMargin } from "../../../engine/margin/index.ts";
import { heldIn, isOption, positionsOf } from "../../../engine/portfolio/index.ts";
import { axisWithin } from "../../../ui/chart/axis.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { Switch } from "../../../ui/controls/switch.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder, useDay, useView } from "../builder.ts";
import { analysisOf } from "../strategy-analysis.ts";
import { useUnderlyingName } from "../use-underlying-name.ts";
import styles from "./chart.module.css";
import { Crosshair } from "./crosshair.tsx";
import { MarginLayer } from "./margin-layer.tsx";
import { marginLines } from "./margin-lines.ts";
import { usePriceAxis } from "./use-price-axis.ts";

function useMarginCallSentence(): { sentence: string; isCallable: boolean } {
  const { t } = useTranslation("build");
  const { strategy, held } = useBuilder();
  const { margin, posted, callPricesOn } = analysisOf(strategy);
  const calls = callPricesOn(useDay());
  if (dec(posted).lt(margin.minimum.value))
    return { sentence: t("margin.calledAlready", { posted }), isCallable: true };
  if (calls.length === 0) return { sentence: t("margin.noCall", { posted }), isCallable: false };
  const prices = calls
    .map(({ price, direction }) => t(`margin.${direction}`, { price }))
    .join(t("summary.or"));
  // A holder posted margin on an earlier day, so today's required margin is only a guess at it.
  const isAssumed = held && strategy.book.postedMargin === undefined;
  return {
    sentence: t(isAssumed ? "margin.callsAssumed" : "margin.calls", { prices, posted }),
    isCallable: true,
  };
}

interface MarginChartProps {
  /** Offers the switch for the other lines. */
  switchable?: boolean;
  /** Without the payoff chart above it, it names its axis and today's price itself. */
  alone?: boolean;
  className?: string;
}

function WrittenMargin({ switchable, alone, className }: MarginChartProps): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, view } = useBuilder();
  const { unitName } = useFormat();
  const name = useUnderlyingName();
  const allLines = useView((state) => state.marginLines);
  const { margin, posted } = analysisOf(strategy);
  const { sentence, isCallable } = useMarginCallSentence();
  const x = usePriceAxis();
  const y = useMemo(() => {
    const { required, initial } = marginLines(strategy, x, strategy.market.date);
    return axisWithin(
      0,
      1.12 * Math.max(Number(posted), ...[...required, ...initial].map(([, value]) => value)),
      3,
    );
  }, [strategy, x, posted]);
  const summary = t("margin.summary", {
    required: margin.required.value,
    initial: margin.initial.value,
    minimum: margin.minimum.value,
  });
  return (
    <div>
      <ChartFrame
        x={x}
        y={y}
        headroom={24}
        xTitle={alone ? t("margin.axis", { name, unit: unitName }) : undefined}
        summary={summary}
        className={className}
      >
        <MarginLayer priced={alone} />
        <Crosshair reads="margin" />
      </ChartFrame>
      <div className={styles.marginFoot}>
        <p className={isCallable ? styles.marginCall : styles.marginNote}>{sentence}</p>
        {switchable && (
          <Switch
            label={t("margin.allLines")}
            checked={allLines}
            onChange={(on) => view.setState({ marginLines: on })}
          />
        )}
      </div>
    </div>
  );
}

/** Margin against the underlying's price; or, where the position has none, why. */
export function MarginChart(props: MarginChartProps): ReactNode {
  const { t } = useTranslation("build");
  const { strategy } = useBuilder();
  const { book, market } = strategy;
  if (book.trades.length === 0) return null;
  const positions = positionsOf(book, market);
  const futures = futuresMargin(market, heldIn(positions, UNDERLYING)).length > 0;
  const futuresNote = futures && <p className={styles.marginNote}>{t("margin.futures")}</p>;
  const { groups, required } = analysisOf(strategy).margin;
  // Cover by options is the one that a broker may not grant until the close.
  const group = groups.find(({ offset }) => offset.cover === "options") ?? groups[0];
  const everWritten = book.trades.some((trade) => isOption(trade) && trade.side === "short");
  const reason = group ? group.offset.cover : everWritten ? "closed" : "bought";
  return (
    <>
      {required.value === "0" && reason ? (
        <p className={styles.marginNote}>{t(`margin.none.${reason}`)}</p>
      ) : (
        <WrittenMargin {...props} />
      )}
      {futuresNote}
    </>
  );
}
