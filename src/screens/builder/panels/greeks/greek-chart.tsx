import { type ReactNode, useCallback, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { exposure, GREEKS, type Greek, sample, samplePrices } from "../../../../engine/analysis/index.ts";
import { axisAround, axisWithin } from "../../../../ui/chart/axis.ts";
import { ChartFrame } from "../../../../ui/chart/chart-frame.tsx";
import { areaPath, linePath, type Point, usePlot } from "../../../../ui/chart/plot.ts";
import { Segmented } from "../../../../ui/controls/segmented.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../../ui/layout/disclosure.tsx";
import { Stack } from "../../../../ui/layout/layout.tsx";
import { Table } from "../../../../ui/layout/table.tsx";
import { useBuilder, useDay, useView } from "../../builder.ts";
import { Heading } from "../../chart/heading.tsx";
import { usePriceAxis } from "../../chart/use-price-axis.ts";
import { greekText, isMoney } from "./greek-text.ts";
import styles from "./greeks.module.css";

function GreekLayer({ points, today }: { points: Point[]; today: Point }): ReactNode {
  const plot = usePlot();
  return (
    <>
      <path d={areaPath(plot, points)} className={styles.tint} />
      <path d={`M${plot.left} ${plot.y(0)}H${plot.right}`} className={styles.zero} />
      <path d={linePath(plot, points)} data-curve="greek" className={styles.curve} />
      <circle cx={plot.x(today[0])} cy={plot.y(today[1])} r={4} className={styles.dot} />
    </>
  );
}

/** One Greek of the whole position against the price, on the payoff chart's own axis and day. */
export function GreekChart(): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  const { book, market } = useBuilder().strategy;
  const day = useDay();
  const shift = useView((state) => state.shift);
  const x = usePriceAxis();
  const [greek, setGreek] = useState<Greek>("delta");
  const price = Number(market.price);

  const { at, points, y } = useMemo(() => {
    const at = exposure(book, market, { on: day, shift });
    const points = sample((spot) => at(spot)[greek], samplePrices(book, market, x, 120));
    return {
      at,
      points,
      y: axisAround([0, ...points.map(([, value]) => (Math.abs(value) < 1e-6 ? 0 : value))]),
    };
  }, [book, market, shift, day, x, greek]);
  const yLabel = useCallback(
    (value: number) => (isMoney(greek) ? format.compact(value) : format.number(value)),
    [format, greek],
  );

  const values = points.map(([, value]) => value);
  const name = t(`greeks.${greek}.name`);
  const unit = t(`greeks.${greek}.unit`, {
    unit: format.unitName,
    holding: t(`greeks.holding.${market.rules.underlying.name}`),
  });
  const [least, most, now] = [Math.min(...values), Math.max(...values), at(price)[greek]].map((value) =>
    greekText(greek, value, format, true),
  );

  return (
    <Stack gap={2}>
      <Segmented
        label={t("greeks.which")}
        hideLabel
        value={greek}
        choices={GREEKS.map((value) => ({ value, label: t(`greeks.${value}.name`) }))}
        onChange={setGreek}
      />
      <ChartFrame
        x={x}
        y={y}
        yLabel={yLabel}
        headroom={24}
        className={styles.chart}
        summary={t("greeks.summary", { name, unit, least, most, now })}
      >
        <GreekLayer points={points} today={[price, at(price)[greek]]} />
        <Heading title={`${name} (${unit})`} />
      </ChartFrame>
      <Disclosure title={t("greeks.table")}>
        <Table caption={`${name} (${unit})`} columns={[t("heat.price", { unit: format.unitName }), name]}>
          {axisWithin(x.min, x.max, 12).ticks.map((tick) => (
            <tr key={tick}>
              <th scope="row">{format.amount(tick)}</th>
              <td>{greekText(greek, at(tick)[greek], format, true)}</td>
            </tr>
          ))}
        </Table>
      </Disclosure>
    </Stack>
  );
}
