import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { dec } from "../../../engine/core/index.ts";
import { strategyGroups } from "../../../engine/margin/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import { isOption } from "../../../engine/strategies/index.ts";
import { axisWithin } from "../../../ui/chart/axis.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder, useDay } from "../builder.ts";
import { analysisOf } from "../strategy-analysis.ts";
import styles from "./chart.module.css";
import { Crosshair } from "./crosshair.tsx";
import { MarginLayer } from "./margin-layer.tsx";
import { marginLines } from "./margin-lines.ts";
import { usePriceAxis } from "./use-price-axis.ts";

function useCallSentence(): string {
  const { t } = useTranslation("build");
  const { strategy } = useBuilder();
  const { margin, posted, callPricesOn } = analysisOf(strategy);
  const calls = callPricesOn(useDay());
  if (dec(posted).lt(margin.minimum.value)) return t("margin.calledAlready", { posted });
  if (calls.length === 0) return t("margin.noCall", { posted });
  const prices = calls
    .map(({ price, direction }) => t(`margin.${direction}`, { price }))
    .join(t("summary.or"));
  return t("margin.calls", { prices });
}

function WrittenMargin({ className }: { className?: string }): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const { strategy } = useBuilder();
  const { margin, posted } = analysisOf(strategy);
  const sentence = useCallSentence();
  const x = usePriceAxis();
  const y = useMemo(() => {
    const { required, initial } = marginLines(strategy, x, strategy.date);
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
        xLabel={format.compact}
        yLabel={format.compact}
        headroom={24}
        summary={summary}
        className={className}
      >
        <MarginLayer />
        <Crosshair reads="margin" />
      </ChartFrame>
      <p className={styles.marginNote}>{sentence}</p>
    </div>
  );
}

/** Margin against the underlying's price; or, where the position has none, why. */
export function MarginChart({ className }: { className?: string }): ReactNode {
  const { t } = useTranslation("build");
  const { strategy } = useBuilder();
  if (strategy.legs.length === 0) return null;
  const futures = rulesOf(strategy).underlying === "futures" && !strategy.legs.every(isOption);
  const futuresNote = futures && <p className={styles.marginNote}>{t("margin.futures")}</p>;
  const reason = strategyGroups(strategy)[0]?.kind ?? "bought";
  return (
    <>
      {analysisOf(strategy).margin.required.value === "0" &&
      reason !== "uncovered" &&
      reason !== "straddle" ? (
        <p className={styles.marginNote}>{t(`margin.none.${reason}`)}</p>
      ) : (
        <WrittenMargin className={className} />
      )}
      {futuresNote}
    </>
  );
}
