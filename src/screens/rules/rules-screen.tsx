import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { setParams, useParam } from "../../platform/links/location.ts";
import { Tabs } from "../../ui/controls/tabs.tsx";
import { Page } from "../../ui/layout/layout.tsx";
import { GlossaryTab } from "./glossary-tab.tsx";
import { MisprintsTab } from "./misprints-tab.tsx";
import styles from "./rules.module.css";
import { SourcesTab } from "./sources-tab.tsx";
import { SpecificationTab } from "./specification-tab.tsx";

const PANELS = {
  glossary: GlossaryTab,
  specification: SpecificationTab,
  misprints: MisprintsTab,
  sources: SourcesTab,
};
const TABS = Object.keys(PANELS) as (keyof typeof PANELS)[];

export function RulesScreen(): ReactNode {
  const { t } = useTranslation(["rules", "glossary", "learn"]);
  const asked = useParam("tab");
  const tab = TABS.find((name) => name === asked) ?? "glossary";
  const Panel = PANELS[tab];
  return (
    <div className={styles.screen}>
      <Page title={t("title")} lead={t("lead")}>
        <Tabs
          label={t("tabs.label")}
          value={tab}
          choices={TABS.map((value) => ({ value, label: t(`tabs.${value}`) }))}
          onChange={(value) => setParams({ tab: value })}
        >
          <Panel />
        </Tabs>
      </Page>
    </div>
  );
}
