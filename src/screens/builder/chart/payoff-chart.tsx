import { lazy, type ReactNode, Suspense, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { isPricedPerGram } from "../../../engine/instruments/index.ts";
import { axisAround } from "../../../ui/chart/axis.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder, useDay, useView } from "../builder.ts";
import { useSummary } from "../summary.tsx";
import { useUnderlyingName } from "../use-underlying-name.ts";
import { Crosshair } from "./crosshair.tsx";
import { GhostLayer, useGhosts } from "./ghosts.tsx";
import { PayoffCurves } from "./payoff-curves.tsx";
import { payoffLines } from "./payoff-lines.ts";
import { RAIL, StrikeHandles } from "./strike-handles.tsx";
import { usePriceAxis } from "./use-price-axis.ts";

const DistributionLayer = lazy(async () => ({
  default: (await import("../panels/odds/distribution-layer.tsx")).DistributionLayer,
}));

interface PayoffChartProps {
  today: boolean;
  /** Whether pinned positions are drawn behind this one. */
  pinned: boolean;
  className?: string;
}

/** The result at expiry and, with `today`, on the chosen day. The axes follow the document, not a drag. */
export function PayoffChart({ today, pinned, className }: PayoffChartProps): ReactNode {
  const { t } = useTranslation("build");
  const { unitName } = useFormat();
  const name = useUnderlyingName();
  const { strategy } = useBuilder();
  const legLines = useView((state) => state.legLines);
  const chosenDay = useDay();
  const shift = useView((state) => state.shift);
  const distribution = useView((state) => state.distribution);
  const x = usePriceAxis();
  const ghosts = useGhosts(pinned);
  const y = useMemo(() => {
    const {
      atExpiry,
      onDay = [],
      legs,
    } = payoffLines(strategy, x, { day: today ? strategy.market.date : undefined, shift, legLines });
    const points = [...atExpiry, ...onDay, ...[...legs, ...ghosts].flatMap((line) => line.points)];
    return axisAround([0, ...points.map(([, value]) => value)], 5, 0.12);
  }, [strategy, x, today, shift, legLines, ghosts]);

  return (
    <ChartFrame
      x={x}
      y={y}
      headroom={24}
      footroom={RAIL}
      xTitle={t(isPricedPerGram(strategy.market.rules) ? "chart.axisPerGram" : "chart.axis", {
        name,
        unit: unitName,
      })}
      summary={useSummary(strategy)}
      className={className}
    >
      <Suspense>{distribution && <DistributionLayer />}</Suspense>
      <GhostLayer ghosts={ghosts} />
      <PayoffCurves day={today ? chosenDay : undefined} shift={shift} legLines={legLines} ghosts={ghosts} />
      <Crosshair reads={today ? "both" : "expiry"} />
      <StrikeHandles />
    </ChartFrame>
  );
}
