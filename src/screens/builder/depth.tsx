import { lazy, type ReactNode, Suspense } from "react";
import { useTranslation } from "react-i18next";
import { openContracts } from "../../engine/portfolio/index.ts";
import { classNames } from "../../ui/class-names.ts";
import { Tabs } from "../../ui/controls/tabs.tsx";
import { ErrorBoundary } from "../../ui/layout/error-boundary.tsx";
import { Loading } from "../../ui/layout/loading.tsx";
import styles from "./build.module.css";
import { type DepthTab, useBuilder, useView } from "./builder.ts";
import { MarginChart } from "./chart/margin-chart.tsx";
import { PayoffChart } from "./chart/payoff-chart.tsx";
import { Summary } from "./summary.tsx";

const HeatTable = lazy(async () => ({ default: (await import("./panels/time/heat-table.tsx")).HeatTable }));
const GreeksPanel = lazy(async () => ({ default: (await import("./panels/greeks/greeks.tsx")).GreeksPanel }));
const Odds = lazy(async () => ({ default: (await import("./panels/odds/odds.tsx")).Odds }));
const Returns = lazy(async () => ({ default: (await import("./panels/returns/returns.tsx")).Returns }));

/** These look ahead to an expiry, so they need an open option. */
const TERM_TABS = ["table", "greeks", "odds", "returns"] as const;

/** The charts, and the tabs that look closer. A wide view shows both charts, with the tabs under them. */
export function Depth({ wide }: { wide: boolean }): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, view } = useBuilder();
  const wanted = useView((state) => state.tab);
  const payoff = <PayoffChart today pinned className={styles.payoff} />;
  const margin = <MarginChart switchable alone={!wide} className={styles.margin} />;
  const tabs: DepthTab[] = [
    ...(wide || strategy.book.trades.length === 0 ? [] : (["payoff", "margin"] as const)),
    ...(openContracts(strategy.book, strategy.market).length > 0 ? TERM_TABS : []),
  ];
  const tab = tabs.includes(wanted) ? wanted : tabs[0];
  const panels: Record<DepthTab, ReactNode> = {
    payoff: (
      <>
        {payoff}
        <Summary />
      </>
    ),
    margin,
    table: <HeatTable />,
    greeks: <GreeksPanel />,
    odds: <Odds chart={!wide && payoff} />,
    returns: <Returns />,
  };

  return (
    <>
      {(wide || !tab) && panels.payoff}
      {wide && margin}

      {tab && (
        <Tabs
          fill={!wide}
          label={t("tabs.label")}
          value={tab}
          choices={tabs.map((value) => ({ value, label: t(`tabs.${value}`) }))}
          onChange={(next) => view.setState({ tab: next })}
        >
          <div className={classNames(styles.column, styles.room)}>
            <ErrorBoundary key={tab}>
              <Suspense fallback={<Loading />}>{panels[tab]}</Suspense>
            </ErrorBoundary>
          </div>
        </Tabs>
      )}
    </>
  );
}
