import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { groupedBy } from "../../engine/core/index.ts";
import { LUNAR_HOLIDAYS } from "../../engine/rules/index.ts";
import { siteHolidays } from "../../platform/site/today-market.ts";
import { ProvenanceTag } from "../../ui/explanation/provenance-tag.tsx";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { Section } from "../../ui/layout/layout.tsx";
import styles from "./rules.module.css";

const unbroken = (text: string): string => text.replace(/ /g, "\u00A0");

/** The lunar holidays that the calendars count, by year, and those that the site adds. */
export function Holidays(): ReactNode {
  const { t } = useTranslation("rules");
  const format = useFormat();
  const added = siteHolidays();
  const years = groupedBy(LUNAR_HOLIDAYS.value, (date) => date.slice(0, 4));
  return (
    <Section title={t("holidays.title")} lead={t("holidays.lead")}>
      <ProvenanceTag provenance={LUNAR_HOLIDAYS} />
      <dl className={styles.entries}>
        {years.map((dates) => (
          <div key={dates[0]}>
            <dt>{format.digits(dates[0].slice(0, 4))}</dt>
            <dd>{format.list(dates.map((date) => unbroken(format.longDate(date, { year: false }))))}</dd>
          </div>
        ))}
        {added.length > 0 && (
          <div>
            <dt>{t("holidays.added")}</dt>
            <dd>{format.list(added.map((date) => unbroken(format.longDate(date))))}</dd>
          </div>
        )}
      </dl>
    </Section>
  );
}
