import { Fragment, memo, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { sideOf } from "../../../engine/core/index.ts";
import { openContracts, subjectOf } from "../../../engine/portfolio/index.ts";
import { textWidth } from "../../../ui/chart/labels.ts";
import { levelLine, usePlot } from "../../../ui/chart/plot.ts";
import { subjectName } from "../../../ui/explanation/calculation-value.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder } from "../builder.ts";
import { analysisOf } from "../strategy-analysis.ts";
import styles from "./chart.module.css";
import type { Ghost } from "./ghosts.tsx";
import { Heading } from "./heading.tsx";
import { labeller } from "./labeller.tsx";
import type { PayoffLines } from "./payoff-lines.ts";
import { useDayName } from "./use-day-name.ts";

function LineLabels({ lines, ghosts }: { lines: PayoffLines; ghosts: readonly Ghost[] }): ReactNode {
  const { t } = useTranslation("build");
  const { t: common } = useTranslation();
  const format = useFormat();
  const plot = usePlot();
  const { strategy } = useBuilder();
  const { breakEvens, regions } = analysisOf(strategy).analysis;
  const zero = plot.y(0);
  const zeroLine = levelLine(0, 0, 1);
  const label = labeller(plot, [
    lines.atExpiry,
    lines.onDay ?? zeroLine,
    zeroLine,
    ...[...lines.legs, ...ghosts].map(({ points }) => points),
  ]);
  const dayName = useDayName();
  const crossings = breakEvens.map(({ value }) => plot.x(Number(value)));
  return (
    <>
      {breakEvens.map(({ value }) => {
        const x = plot.x(Number(value));
        if (x < plot.left || x > plot.right) return null;
        const text = format.amount(value, { decimals: 0 });
        // The line leaves two of the four corners around a crossing empty.
        const rising = regions.find(({ to }) => to > Number(value) * (1 + 1e-9))?.outcome === "gain";
        const aside = (textWidth(text) / 2 + 2) * (rising ? 1 : -1);
        const spots = [12, -12, 28, -28].map((gap) => ({ x: x + aside * Math.sign(gap), y: zero + gap }));
        // Between two close crossings, a label could be taken for either, or for the strike.
        const near = crossings.find((other) => other !== x && Math.abs(other - x) < 4 * textWidth(text));
        const away = spots.filter((spot) => near !== undefined && spot.x > x === x > near);
        return (
          <Fragment key={value}>
            <circle cx={x} cy={zero} r={4} className={styles.breakEven} />
            {label.at(text, away) ?? label.at(text, spots)}
          </Fragment>
        );
      })}
      {openContracts(strategy.book, strategy.market).length > 0 &&
        label.along(t("chart.atExpiry"), lines.atExpiry, 1, "below")}
      {lines.onDay && label.along(dayName, lines.onDay, 0.7, "above", styles.todayLabel)}
      {ghosts.map(({ number, points }) => (
        <Fragment key={number}>
          {label.along(t("chart.pinned", { number }), points, 0.1, "above", styles.legLabel)}
        </Fragment>
      ))}
      {lines.legs.map(({ position: { instrument, count }, points }, index) => (
        <Fragment key={index}>
          {label.along(
            subjectName(subjectOf(instrument, sideOf(count)), format, common),
            points,
            instrument.type === "put" ? 1 : 0,
            count > 0 ? "below" : "above",
            styles.legLabel,
          )}
        </Fragment>
      ))}
    </>
  );
}

/** Without `lines`, in mid-drag, the figures wait for the strike to land. */
export const PayoffLabels = memo(function PayoffLabels({
  lines,
  ghosts,
}: {
  lines?: PayoffLines;
  ghosts: readonly Ghost[];
}): ReactNode {
  const { t } = useTranslation("build");
  const { unitName } = useFormat();
  return (
    <>
      <Heading priced title={t("chart.result", { unit: unitName })} />
      {lines && <LineLabels lines={lines} ghosts={ghosts} />}
    </>
  );
});
