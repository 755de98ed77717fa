import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { Tabs } from "../../../ui/controls/tabs.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import type { ExpiryPart } from "../show.ts";
import type { Performance } from "../theatre/use-performance.ts";
import styles from "./desk.module.css";
import { Ledger } from "./ledger.tsx";
import { PartySelect } from "./party-select.tsx";
import { Readiness } from "./readiness.tsx";
import { Statements } from "./statements.tsx";

export type DeskTab = Exclude<ExpiryPart, "stage" | "choices">;

interface DeskProps {
  performance: Performance;
  tabs: readonly DeskTab[];
  /** The party that the ledger and the statements are filtered to; the empty text for all. */
  party: string;
  onParty(account: string): void;
  /** The panels that only a scenario has. */
  more?: Partial<Record<DeskTab, ReactNode>>;
}

/** The papers beside the stage. Until a tab is chosen, the ledger gives way to the statements at the end. */
export function Desk({ performance, tabs, party, onParty, more }: DeskProps): ReactNode {
  const { t } = useTranslation("expiry");
  const { show, player, names } = performance;
  const [picked, setPicked] = useState<DeskTab>();
  const wanted = picked ?? (player.ended && tabs[0] === "ledger" ? "statement" : undefined);
  const tab = tabs.find((one) => one === wanted) ?? tabs[0];
  if (!tab) return null;

  const { accounts } = show.expiry;
  const subject = tab === "readiness" ? party || (accounts[0]?.id ?? "") : party;
  const Paper = { ledger: Ledger, statement: Statements, readiness: Readiness }[tab as string];
  const panel = Paper ? (
    <Stack>
      <PartySelect
        label={t(tab === "readiness" ? "readiness.who" : "desk.party")}
        hideLabel={tab !== "readiness"}
        accounts={accounts}
        names={names}
        nobody={tab === "readiness" ? undefined : t("desk.everyone")}
        value={subject}
        onChange={(account) => {
          setPicked(tab);
          onParty(account);
        }}
      />
      <Paper performance={performance} party={subject} />
    </Stack>
  ) : (
    more?.[tab]
  );
  if (tabs.length === 1) return panel;
  return (
    <Tabs<DeskTab>
      className={styles.tabs}
      label={t("desk.title")}
      value={tab}
      choices={tabs.map((value) => ({ value, label: t(`desk.${value}`) }))}
      onChange={setPicked}
    >
      {panel}
    </Tabs>
  );
}
