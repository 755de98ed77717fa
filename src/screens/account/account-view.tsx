import { type ReactNode, useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import type { AccountRun, Order } from "../../engine/account/index.ts";
import { classNames } from "../../ui/class-names.ts";
import { Note } from "../../ui/layout/layout.tsx";
import { Sheet } from "../../ui/layout/sheet.tsx";
import { PlayerControls } from "../../ui/player/player-controls.tsx";
import { usePlayerKeys } from "../../ui/player/player-keys.ts";
import { UnknownHolidays } from "../../ui/unknown-holidays.tsx";
import { useSize } from "../../ui/use-size.ts";
import styles from "./account.module.css";
import { type ChartName, MainChart, SideCharts } from "./charts/charts.tsx";
import { useNames } from "./names.ts";
import { Records, TABS, Tools } from "./panels.tsx";
import { Scenario } from "./setup/scenario.tsx";
import { AccountFigures } from "./today/figures.tsx";
import { Forks } from "./today/forks.tsx";
import { Gauge } from "./today/gauge.tsx";
import { Story } from "./today/story.tsx";
import { Positions } from "./trading/positions.tsx";
import { Ticket } from "./trading/ticket.tsx";
import { type OnChange, RunContext, useRun, useRunOnShow } from "./use-run.ts";

/** `story` is what happened on the day, with the choices at a margin call and at expiry. */
export type AccountPart =
  | "scenario"
  | "charts"
  | "price-chart"
  | "margin-chart"
  | "player"
  | "story"
  | "gauge"
  | "figures"
  | "trading"
  | "tools"
  | (typeof TABS)[number];

interface AccountViewProps {
  document: AccountRun;
  /** Without it the run can be played, but not changed. */
  onChange?: OnChange;
  /** All of them unless given. */
  parts?: readonly AccountPart[];
  /** Counts the days, and then the end: `index` is `count - 1` once nothing is left to decide. */
  onStep?(index: number, count: number): void;
  /** Makes the view a screen of its own, under this heading. */
  heading?: { title: string; actions: ReactNode };
}

const WIDE = 860;
const CHART_NAMES: readonly ChartName[] = ["price", "margin", "result"];

function Layout({ parts, heading }: Pick<AccountViewProps, "parts" | "heading">): ReactNode {
  const { t } = useTranslation(["account", "common"]);
  const names = useNames();
  const { run, rules, player, today, readOnly } = useRun();
  const area = useRef<HTMLDivElement>(null);
  const [element, setElement] = useState<HTMLElement | null>(null);
  const wide = useSize(element).width >= WIDE;
  const [ticket, setTicket] = useState<{ first?: Order }>();
  usePlayerKeys(player, area, heading !== undefined);

  const has = (part: AccountPart): boolean => !parts || parts.includes(part);
  const charts = CHART_NAMES.filter((name) => has("charts") || (name !== "result" && has(`${name}-chart`)));
  const inTabs = wide ? 1 : charts.length;

  function openTicket(first?: Order): void {
    // The prices on the ticket must not move while it is filled in.
    player.goTo(player.index);
    setTicket({ first });
  }

  return (
    <div ref={setElement} className={classNames(styles.view, wide && styles.wide)}>
      {(heading || has("scenario")) && (
        <div className={styles.title}>
          {heading && <h1>{heading.title}</h1>}
          {has("scenario") && !readOnly && <Scenario />}
          {heading?.actions}
        </div>
      )}
      <div ref={area} className={styles.run}>
        {charts.length > 0 && <MainChart names={charts.slice(0, inTabs)} className={styles.charts} />}
        {has("player") && (
          <PlayerControls
            player={player}
            unit="day"
            stepName={names.day(today.date)}
            className={styles.player}
          />
        )}
        <SideCharts names={charts.slice(inTabs)} className={styles.sideCharts} />
        <div className={styles.day}>
          {has("gauge") && <Gauge />}
          {has("story") && <Story />}
          {has("story") && <Forks />}
          {has("trading") && <Positions linked={heading !== undefined} onOrder={openTicket} />}
          {has("figures") && <AccountFigures />}
        </div>
        <div className={styles.records}>
          <Records tabs={TABS.filter(has)} onOrder={openTicket} />
        </div>
      </div>
      {has("tools") && <Tools />}
      <Note>
        {t("modelNote")} {rules.inferred && t("common:rulebook.inferred")}{" "}
        {rules.suggested.goods === "saffron" && t("common:saffronListing")}
      </Note>
      {run.path.kind !== "closes" && <UnknownHolidays from={run.market.date} to={run.expiry} />}
      {ticket && (
        <Sheet title={t("ticket.title", { day: names.day(today.date) })} onClose={() => setTicket(undefined)}>
          <Ticket first={ticket.first} onPlaced={() => setTicket(undefined)} />
        </Sheet>
      )}
    </div>
  );
}

/** An account over a document that its owner keeps: the screen, a lesson or a widget. */
export function AccountView({ document, onChange, onStep, ...layout }: AccountViewProps): ReactNode {
  const shown = useRunOnShow(document, onChange);
  const count = shown.simulation.days.length + 1;
  const index = shown.over ? count - 1 : shown.day;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new listener is not a new step
  useEffect(() => void onStep?.(index, count), [index, count]);
  return (
    <RunContext value={shown}>
      <Layout {...layout} />
    </RunContext>
  );
}
