import { createElement, type ReactNode, useEffect, useState } from "react";
import { useTranslation } from "react-i18next";
import type { WidgetDetails } from "../../embed/types.ts";
import { classNames } from "../../ui/class-names.ts";
import { Segmented } from "../../ui/controls/segmented.tsx";
import { Disclosure } from "../../ui/layout/disclosure.tsx";
import { Note, Section } from "../../ui/layout/layout.tsx";
import { attributesFor, type WidgetChoices } from "./choices.ts";
import styles from "./embedding.module.css";

const EVENTS: (keyof WidgetDetails)[] = ["ready", "change", "error", "lesson-complete", "order"];
const WIDTHS = ["full", "phone"] as const;

/** The real element, from the same script that a host would load. */
export function Preview({ choices, script }: { choices: WidgetChoices; script: URL }): ReactNode {
  const { t } = useTranslation("embedding");
  const [width, setWidth] = useState<(typeof WIDTHS)[number]>("full");
  const [last, setLast] = useState<CustomEvent>();
  const handlers = Object.fromEntries(EVENTS.map((name) => [`on${name}`, setLast]));
  const attributes = attributesFor(choices);

  useEffect(() => {
    if (customElements.get("ekhtiar-widget")) return;
    document.head.append(Object.assign(document.createElement("script"), { src: script.href }));
  }, [script]);

  const widths = (
    <Segmented
      hideLabel
      label={t("width")}
      className={styles.widths}
      value={width}
      choices={WIDTHS.map((value) => ({ value, label: t(`widths.${value}`) }))}
      onChange={(value) => setWidth(value)}
    />
  );
  // Remount when `board` or `preset` is added or removed. A live widget would keep its position, unlike a
  // fresh page load.
  const key = `${"board" in attributes} ${"preset" in attributes}`;
  return (
    <Section title={t("preview")} actions={widths}>
      <div className={classNames(styles.preview, width === "phone" && styles.phone)}>
        {createElement("ekhtiar-widget", { key, ...attributes, ...handlers })}
      </div>
      <Disclosure title={t("lastEvent")} aside={last && <code dir="ltr">{last.type}</code>}>
        <Note>{t("lastEventHint")}</Note>
        <pre dir="ltr" lang="en" className={styles.code}>
          {JSON.stringify(last?.detail, null, 2)}
        </pre>
      </Disclosure>
    </Section>
  );
}
