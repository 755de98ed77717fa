import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { Tabs } from "../../../ui/controls/tabs.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import type { Playback } from "../playback/use-playback.ts";
import type { ExpiryPart } from "../settled-run.ts";
import { LedgerReport } from "./ledger.tsx";
import { PartySelect } from "./party-select.tsx";
import { Readiness } from "./readiness.tsx";
import styles from "./reports.module.css";
import { Statements } from "./statements.tsx";

export type ReportTab = Exclude<ExpiryPart, "stage" | "choices">;

interface ReportsProps {
  playback: Playback;
  tabs: readonly ReportTab[];
  /** The party that the ledger and the statements are filtered to; the empty text for all. */
  party: string;
  onParty(account: string): void;
  /** The panels that only a scenario has. */
  more?: Partial<Record<ReportTab, ReactNode>>;
}

/** The tabbed reports. Until the user picks a tab, it switches from the ledger to the statements at the end. */
export function Reports({ playback, tabs, party, onParty, more }: ReportsProps): ReactNode {
  const { t } = useTranslation("expiry");
  const { settled, player, names } = playback;
  const [picked, setPicked] = useState<ReportTab>();
  const wanted = picked ?? (player.ended && tabs[0] === "ledger" ? "statement" : undefined);
  const tab = tabs.find((one) => one === wanted) ?? tabs[0];
  if (!tab) return null;

  const { accounts } = settled.expiry;
  const subject = tab === "readiness" ? party || (accounts[0]?.id ?? "") : party;
  const Report = { ledger: LedgerReport, statement: Statements, readiness: Readiness }[tab as string];
  const panel = Report ? (
    <Stack>
      <PartySelect
        label={t(tab === "readiness" ? "readiness.who" : "reports.party")}
        hideLabel={tab !== "readiness"}
        accounts={accounts}
        names={names}
        nobody={tab === "readiness" ? undefined : t("reports.everyone")}
        value={subject}
        onChange={(account) => {
          setPicked(tab);
          onParty(account);
        }}
      />
      <Report playback={playback} party={subject} />
    </Stack>
  ) : (
    more?.[tab]
  );
  if (tabs.length === 1) return panel;
  return (
    <Tabs<ReportTab>
      className={styles.tabs}
      label={t("reports.title")}
      value={tab}
      choices={tabs.map((value) => ({ value, label: t(`reports.${value}`) }))}
      onChange={setPicked}
    >
      {panel}
    </Tabs>
  );
}
