import { lazy, type ReactNode, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Order } from "../../engine/account/index.ts";
import { Tabs } from "../../ui/controls/tabs.tsx";
import { Disclosure } from "../../ui/layout/disclosure.tsx";
import { Loading } from "../../ui/layout/loading.tsx";
import styles from "./account.module.css";
import { DayTable } from "./records/day-table.tsx";
import { Statement } from "./records/statement.tsx";
import { DayBoard } from "./trading/board.tsx";

const Trials = lazy(async () => ({ default: (await import("./trials/trials.tsx")).Trials }));
const AdjustmentCalculator = lazy(async () => ({
  default: (await import("./tools/adjustment-calculator.tsx")).AdjustmentCalculator,
}));
export const LimitsPlayground = lazy(async () => ({
  default: (await import("./tools/limits-playground.tsx")).LimitsPlayground,
}));

export const TABS = ["statement", "trials", "board", "table"] as const;
type Tab = (typeof TABS)[number];

/** The statement, the trials, the board and the table of days, as tabs. */
export function Records({ tabs, onOrder }: { tabs: readonly Tab[]; onOrder(order: Order): void }): ReactNode {
  const { t } = useTranslation("account");
  const [chosen, setChosen] = useState<Tab>();
  const tab = tabs.find((one) => one === chosen) ?? tabs[0];
  if (!tab) return null;
  const panels = {
    statement: <Statement />,
    trials: <Trials />,
    board: <DayBoard onOrder={onOrder} />,
    table: <DayTable />,
  };
  const panel = <Suspense fallback={<Loading />}>{panels[tab]}</Suspense>;
  if (tabs.length === 1) return panel;
  return (
    <Tabs<Tab>
      label={t("tab.title")}
      value={tab}
      choices={tabs.map((value) => ({ value, label: t(`tab.${value}`) }))}
      onChange={setChosen}
    >
      {panel}
    </Tabs>
  );
}

export function Tools(): ReactNode {
  const { t } = useTranslation("account");
  return (
    <div className={styles.tools}>
      <Disclosure title={t("adjustment.calculator")}>
        <AdjustmentCalculator />
      </Disclosure>
      <Disclosure title={t("limits.title")}>
        <LimitsPlayground />
      </Disclosure>
    </div>
  );
}
