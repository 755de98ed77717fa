import { Check, Copy } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../../ui/controls/button.tsx";
import { Note, Row, Stack } from "../../ui/layout/layout.tsx";
import styles from "./embedding.module.css";

/** Text for a developer to paste, with a button that copies it. */
export function Code({ text, primary }: { text: string; primary?: boolean }): ReactNode {
  const { t } = useTranslation("embedding");
  const block = useRef<HTMLPreElement>(null);
  const [tried, setTried] = useState<{ text: string; outcome: "copied" | "selected" }>();
  const outcome = tried?.text === text ? tried.outcome : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setTried({ text, outcome: "copied" });
    } catch {
      // The Clipboard API is unavailable over plain HTTP, so select the text instead.
      if (block.current) getSelection()?.selectAllChildren(block.current);
      setTried({ text, outcome: "selected" });
    }
  }

  return (
    <Stack gap={2}>
      <pre ref={block} dir="ltr" lang="en" className={styles.code}>
        <code>{text}</code>
      </pre>
      <Row>
        <Button
          variant={primary ? "primary" : "plain"}
          icon={outcome === "copied" ? Check : Copy}
          onClick={copy}
        >
          {t("copy")}
        </Button>
        <Note role="status">{outcome && t(outcome)}</Note>
      </Row>
    </Stack>
  );
}
