import { type ReactNode, useMemo } from "react";
import { axisAround } from "../../../ui/chart/axis.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder, useDay, useView } from "../builder.ts";
import { useSummary } from "../summary.tsx";
import { Crosshair } from "./crosshair.tsx";
import { PayoffLayer } from "./payoff-layer.tsx";
import { payoffLines } from "./payoff-lines.ts";
import { RAIL, StrikeHandles } from "./strike-handles.tsx";
import { usePriceAxis } from "./use-price-axis.ts";

/** The result at expiry and, with `today`, on the chosen day. The axes follow the document, not a drag. */
export function PayoffChart({ today, className }: { today: boolean; className?: string }): ReactNode {
  const format = useFormat();
  const { strategy } = useBuilder();
  const legLines = useView((state) => state.legLines);
  const chosenDay = useDay();
  const x = usePriceAxis();
  const y = useMemo(() => {
    const {
      atExpiry,
      onDay = [],
      legs,
    } = payoffLines(strategy, x, { day: today ? strategy.date : undefined, legLines });
    const points = [...atExpiry, ...onDay, ...legs.flatMap((line) => line.points)];
    return axisAround([0, ...points.map(([, value]) => value)], 5, 0.12);
  }, [strategy, x, today, legLines]);

  return (
    <ChartFrame
      x={x}
      y={y}
      xLabel={format.compact}
      yLabel={format.compact}
      headroom={24}
      footroom={RAIL}
      summary={useSummary(strategy)}
      className={className}
    >
      <PayoffLayer day={today ? chosenDay : undefined} legLines={legLines} />
      <Crosshair reads={today ? "both" : "expiry"} />
      <StrikeHandles />
    </ChartFrame>
  );
}
