import { lazy, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Disclosure } from "../../ui/layout/disclosure.tsx";
import { ErrorBoundary } from "../../ui/layout/error-boundary.tsx";
import styles from "./build.module.css";
import { MarginChart } from "./chart/margin-chart.tsx";
import { PayoffChart } from "./chart/payoff-chart.tsx";
import { Refusal } from "./notices.tsx";
import { Summary } from "./summary.tsx";

const PriceTable = lazy(async () => ({ default: (await import("./chart/price-table.tsx")).PriceTable }));

/** `today` is the second curve of `chart`. */
export type BuildPart = "chart" | "today" | "margin" | "summary" | "table";

/** Some of the builder's pictures, for a lesson or a widget's chart. */
export function PartsLayout({ parts }: { parts: readonly BuildPart[] }): ReactNode {
  const { t } = useTranslation("build");
  const has = (part: BuildPart): boolean => parts.includes(part);
  return (
    <div className={styles.column}>
      <Refusal />
      <ErrorBoundary>
        {has("chart") && <PayoffChart today={has("today")} pinned={false} className={styles.payoff} />}
        {has("margin") && <MarginChart className={styles.margin} />}
        {has("summary") && <Summary />}
      </ErrorBoundary>
      {has("table") && (
        <Disclosure title={t("table.title")}>
          <PriceTable />
        </Disclosure>
      )}
    </div>
  );
}
