import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { attempt, InputError } from "../../../engine/core/index.ts";
import { parseJson } from "../../../formats/documents/document.ts";
import { readExpiry, writeExpiry } from "../../../formats/documents/expiry.ts";
import { readExpiryFile } from "../../../formats/documents/expiry-file.ts";
import { download } from "../../../platform/download.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { FileButton } from "../../../ui/controls/file-button.tsx";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { isLarge } from "../settled-run.ts";
import type { ScenarioDraft } from "./draft.ts";
import styles from "./editor.module.css";
import { ScenarioError } from "./scenario-error.tsx";

/** Formats the scenario as JSON with one line per list entry. */
function toJsonText(expiry: ExpiryScenario): string {
  const { futuresMargin, series, accounts, trades, requests, ...head } = writeExpiry(expiry);
  const listsLast = { ...head, futuresMargin, series, accounts, trades, requests };
  const fields = Object.entries(listsLast).filter(([, value]) => value !== undefined);
  const write = (value: unknown): string =>
    Array.isArray(value) && value.length > 0
      ? `[\n  ${value.map((entry) => JSON.stringify(entry)).join(",\n  ")}\n ]`
      : JSON.stringify(value);
  return `{\n${fields.map(([key, value]) => ` "${key}": ${write(value)}`).join(",\n")}\n}\n`;
}

/** The scenario as its JSON document: to edit as text, to save, and to open. */
export function JsonEditor({ draft: { expiry, edit } }: { draft: ScenarioDraft }): ReactNode {
  const { t } = useTranslation("expiry");
  const [typed, setTyped] = useState<{ text: string; error?: InputError }>();
  const [fileError, setFileError] = useState<InputError>();
  const error = fileError ?? typed?.error;

  function applyText(text: string, pasted: boolean): void {
    const checked = attempt(() => readExpiry(parseJson(text)));
    setFileError(undefined);
    setTyped({ text, error: checked.error });
    if (checked.value) edit(checked.value, { milestone: pasted });
  }

  async function open([file]: File[]): Promise<void> {
    try {
      edit(await readExpiryFile(file as File), { milestone: true });
      setTyped(undefined);
      setFileError(undefined);
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      setFileError(cause);
    }
  }

  return (
    <Stack gap={2}>
      <Row>
        <FileButton accept=".json,application/json" onFiles={open}>
          {t("editor.open")}
        </FileButton>
        <Button icon={Download} onClick={() => download("ekhtiar-expiry.json", toJsonText(expiry))}>
          {t("editor.save")}
        </Button>
      </Row>
      {error && <ScenarioError error={error} exact />}
      {isLarge(expiry) ? (
        <Note>{t("editor.tooLongForText")}</Note>
      ) : (
        <textarea
          dir="ltr"
          className={styles.source}
          aria-label={t("editor.text")}
          aria-invalid={Boolean(typed?.error)}
          spellCheck={false}
          rows={14}
          value={typed?.text ?? toJsonText(expiry)}
          onChange={(event) =>
            applyText(event.target.value, (event.nativeEvent as InputEvent).inputType === "insertFromPaste")
          }
          onBlur={() => typed?.error || setTyped(undefined)}
        />
      )}
    </Stack>
  );
}
