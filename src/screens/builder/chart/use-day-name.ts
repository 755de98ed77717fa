import { useTranslation } from "react-i18next";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder, useDay, useView } from "../builder.ts";

/** What the second curve is called: its day, and how far its volatility has been moved. */
export function useDayName(): string {
  const { t } = useTranslation("build");
  const format = useFormat();
  const day = useDay();
  const shift = useView((state) => state.shift);
  const name =
    day === useBuilder().strategy.market.date ? t("chart.today") : format.longDate(day, { year: false });
  return shift === 0
    ? name
    : t("chart.shifted", { day: name, shift: format.percent(shift, { signed: true }) });
}
