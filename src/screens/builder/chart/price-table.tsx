import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { readoutOf } from "../../../engine/analysis/index.ts";
import { openContracts } from "../../../engine/portfolio/index.ts";
import { axisWithin } from "../../../ui/chart/axis.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note } from "../../../ui/layout/layout.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import { MoneyCell } from "../../../ui/money.tsx";
import { useBuilder, useDay, useView } from "../builder.ts";
import { analysisOf } from "../strategy-analysis.ts";
import { LEVELS } from "./margin-lines.ts";
import { useDayName } from "./use-day-name.ts";
import { usePriceAxis } from "./use-price-axis.ts";

/** The charts' figures: at round prices, and at each price that they mark. */
export function PriceTable(): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const { strategy } = useBuilder();
  const { book, market } = strategy;
  const day = useDay();
  const dayName = useDayName();
  const shift = useView((state) => state.shift);
  const { min, max } = usePriceAxis();
  const { analysis, margin, callPricesOn } = analysisOf(strategy);
  const landmarks = [
    { name: t("table.marks.price"), prices: [Number(market.price)] },
    {
      name: t("table.marks.strike"),
      prices: openContracts(book, market).map(({ strike }) => Number(strike)),
    },
    { name: t("table.marks.breakEven"), prices: analysis.breakEvens.map(({ value }) => Number(value)) },
    { name: t("table.marks.call"), prices: callPricesOn(day).map(({ price }) => price) },
  ];
  const prices = new Set([
    ...axisWithin(min, max, 12).ticks,
    ...landmarks.flatMap((landmark) => landmark.prices),
  ]);
  const rows = [...prices].sort((a, b) => a - b).map(readoutOf(book, market, { on: day, shift }));
  const levels = margin.required.value === "0" ? [] : LEVELS;
  const columns = [
    t("model.price"),
    t("chart.atExpiry"),
    dayName,
    ...levels.map((level) => t(`table.levels.${level}`)),
  ];

  return (
    <Table caption={t("table.caption", { unit: format.unitName })} columns={columns}>
      {rows.map(({ price, atExpiry, onDate, margin }) => (
        <tr key={price}>
          <th scope="row">
            {format.amount(price)}
            <Note>
              {format.list(
                landmarks.filter((landmark) => landmark.prices.includes(price)).map(({ name }) => name),
              )}
            </Note>
          </th>
          <MoneyCell signed value={atExpiry} decimals={0} />
          <MoneyCell signed value={onDate} decimals={0} />
          {levels.map((level) => (
            <MoneyCell key={level} value={margin[level]} decimals={0} />
          ))}
        </tr>
      ))}
    </Table>
  );
}
