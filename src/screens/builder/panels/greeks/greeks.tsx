import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  type Exposure,
  exposure,
  GREEKS,
  type Greek,
  positionExposure,
} from "../../../../engine/analysis/index.ts";
import { sideOf } from "../../../../engine/core/index.ts";
import { positionsOf } from "../../../../engine/portfolio/index.ts";
import { Tabs } from "../../../../ui/controls/tabs.tsx";
import { GlossaryTerm } from "../../../../ui/glossary/glossary-term.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import { Table } from "../../../../ui/layout/table.tsx";
import { useBuilder, useDay, useView } from "../../builder.ts";
import { useDayName } from "../../chart/use-day-name.ts";
import { useStrategyText } from "../../strategy-text.ts";
import { AmericanTable } from "./american-table.tsx";
import { GreekChart } from "./greek-chart.tsx";
import { greekText } from "./greek-text.ts";
import styles from "./greeks.module.css";

const VIEWS = ["curve", "legs", "american"] as const;

/** What moves the position, in sentences first: on the chart's day, at today's price. */
export function GreeksPanel(): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  const { legName } = useStrategyText();
  const day = useDay();
  const dayName = useDayName();
  const shift = useView((state) => state.shift);
  const { strategy } = useBuilder();
  const { book, market } = strategy;
  const valuation = { on: day, shift };
  const [shown, setShown] = useState<(typeof VIEWS)[number]>("curve");
  const price = Number(market.price);
  const whole = exposure(book, market, valuation)(price);
  const holding = t(`greeks.holding.${market.rules.underlying.name}`);

  function sentence(greek: Greek): string {
    const size = greekText(greek, Math.abs(whole[greek]), format);
    if (size === greekText(greek, 0, format)) return t(`greeks.${greek}.none`);
    const money = format.money(Math.abs(whole.onePercent), { decimals: 0 });
    return t(`greeks.${greek}.${whole[greek] > 0 ? "up" : "down"}`, {
      size,
      unit: format.unitName,
      holding,
      money,
    });
  }
  const cells = (figures: Exposure): ReactNode =>
    GREEKS.map((greek) => <td key={greek}>{greekText(greek, figures[greek], format, true)}</td>);

  return (
    <Stack>
      <dl className={styles.sentences}>
        {GREEKS.map((greek) => (
          <div key={greek}>
            <dt>
              <GlossaryTerm id={greek}>{t(`greeks.${greek}.name`)}</GlossaryTerm>
            </dt>
            <dd>{sentence(greek)}</dd>
          </div>
        ))}
      </dl>
      <Note>{t("greeks.when", { day: dayName, price })}</Note>
      <Tabs
        label={t("greeks.views.label")}
        value={shown}
        choices={VIEWS.map((value) => ({ value, label: t(`greeks.views.${value}`) }))}
        onChange={setShown}
      >
        {shown === "curve" && <GreekChart />}
        {shown === "american" && <AmericanTable valuation={valuation} />}
        {shown === "legs" && (
          <div className={styles.tight}>
            <Table
              caption={t("greeks.legsCaption", { unit: format.unitName, holding })}
              columns={[t("greeks.leg"), ...GREEKS.map((greek) => t(`greeks.${greek}.name`))]}
            >
              {positionsOf(book, market).map((position, index) => (
                <tr key={index}>
                  <th scope="row">{legName(strategy, position.instrument, sideOf(position.count))}</th>
                  {cells(positionExposure(position, book, market, valuation)(price))}
                </tr>
              ))}
              <tr className={styles.total}>
                <th scope="row">{t("greeks.whole")}</th>
                {cells(whole)}
              </tr>
            </Table>
          </div>
        )}
      </Tabs>
    </Stack>
  );
}
