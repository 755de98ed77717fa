import { type ReactNode, useEffect, useState } from "react";
import { useTranslation } from "react-i18next";
import { currentParam, currentPath, setParams } from "../../platform/links/location.ts";
import { throttle } from "../../platform/persistence/throttle.ts";
import { IS_ONE_FILE } from "../../platform/site/site.ts";
import { Disclosure } from "../../ui/layout/disclosure.tsx";
import { Note, Page, Section, Stack } from "../../ui/layout/layout.tsx";
import { Notice } from "../../ui/layout/notice.tsx";
import { readChoices, snippetFor, type WidgetChoices } from "./choices.ts";
import { ChoicesForm } from "./choices-form.tsx";
import { Code } from "./code.tsx";
import styles from "./embedding.module.css";
import { Preview } from "./preview.tsx";

const SCRIPT = new URL("embed.js", document.baseURI);
const POLICY = `script-src ${SCRIPT.origin}; frame-src ${SCRIPT.origin}`;
const IS_LOCAL = ["127.0.0.1", "localhost"].includes(SCRIPT.hostname);

function useLinkedChoices(): [WidgetChoices, (changes: Partial<WidgetChoices>) => void] {
  const [choices, setChoices] = useState(() => readChoices(currentParam));
  const [{ writes, path }] = useState(() => ({ writes: throttle(), path: currentPath() }));
  useEffect(() => writes.run(() => currentPath() === path && setParams(choices)), [choices, writes, path]);
  return [choices, (changes) => setChoices({ ...choices, ...changes })];
}

function Configurator(): ReactNode {
  const { t } = useTranslation("embedding");
  const [choices, change] = useLinkedChoices();
  const { name, disclaimer } = t("sample", { returnObjects: true });
  const config = {
    name,
    logo: "logo.svg",
    accent: choices.accent || "#00695c",
    fees: { tse: { optionTrade: "0.001" } },
    disclaimer,
  };
  return (
    <div className={styles.columns}>
      <Stack gap={5}>
        <Section title={t("options")}>
          <ChoicesForm choices={choices} onChange={change} />
        </Section>
        <Section title={t("snippet")} lead={t("snippetLead")}>
          <Code primary text={snippetFor(choices, SCRIPT)} />
          {IS_LOCAL && <Note>{t("local")}</Note>}
        </Section>
        <div>
          <Disclosure title={t("policy")}>
            <Note>{t("policyLead")}</Note>
            <Code text={POLICY} />
          </Disclosure>
          <Disclosure title={t("config")}>
            <Note>{t("configLead")}</Note>
            <Code text={JSON.stringify(config, null, 2)} />
          </Disclosure>
        </div>
      </Stack>
      <Preview choices={choices} script={SCRIPT} />
    </div>
  );
}

export function EmbeddingScreen(): ReactNode {
  const { t } = useTranslation("embedding");
  return (
    <Page title={t("title")} lead={t("lead")}>
      {IS_ONE_FILE ? <Notice>{t("needsSite")}</Notice> : <Configurator />}
    </Page>
  );
}
