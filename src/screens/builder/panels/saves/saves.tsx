import { Download, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useTranslation } from "react-i18next";
import { InputError } from "../../../../engine/core/index.ts";
import { isEmpty } from "../../../../engine/strategies/index.ts";
import { readSavesFile, type Save, savesDocument } from "../../../../formats/documents/saves.ts";
import { download } from "../../../../platform/download.ts";
import { removeStored } from "../../../../platform/persistence/storage.ts";
import { Button, IconButton } from "../../../../ui/controls/button.tsx";
import { FileButton } from "../../../../ui/controls/file-button.tsx";
import { ErrorText } from "../../../../ui/i18n/error-text.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Note, Row, Stack } from "../../../../ui/layout/layout.tsx";
import { Notice } from "../../../../ui/layout/notice.tsx";
import { useStrategyText } from "../../strategy-text.ts";
import { Thumbnail } from "../thumbnail.tsx";
import type { ToolProps } from "../tool-props.ts";
import { type Imported, importSaves, keepSave, readLibrary, type StoredSave } from "./library.ts";
import { SaveForm } from "./save-form.tsx";
import styles from "./saves.module.css";

/** What the last action came to. */
interface SaveOutcome {
  saved?: string;
  removed?: StoredSave;
  imported?: Imported;
  refused?: InputError;
  unkept?: boolean;
}

/** Named strategies in this browser, and their way out to a file and back. */
export function Saves({ strategy, onOpen }: ToolProps): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  const { title } = useStrategyText();
  const [{ saves, unreadable }, setLibrary] = useState(readLibrary);
  const [{ saved, removed, imported, refused, unkept }, setOutcome] = useState<SaveOutcome>({});
  const numbered = (name: string, count: number): string => `${name} (${format.number(count)})`;
  const faulty = refused?.path.match(/^saves\[(\d+)/)?.[1];

  useEffect(() => {
    const follow = (): void => setLibrary(readLibrary());
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, []);

  function report(outcome: SaveOutcome): void {
    setOutcome(outcome);
    setLibrary(readLibrary());
  }
  const keep = (save: Save, key?: string): void =>
    report(keepSave(save, key) ? { saved: save.name } : { unkept: true });
  const exportAll = (): void =>
    download("ekhtiar-saves.json", JSON.stringify(savesDocument(readLibrary().saves), null, 2));

  async function importFile(file: File): Promise<void> {
    try {
      const imported = importSaves(await readSavesFile(file), numbered);
      report({ imported, unkept: !imported.kept });
    } catch (error) {
      report({ refused: error instanceof InputError ? error : new InputError("damaged") });
    }
  }

  return (
    <Stack>
      {!isEmpty(strategy) && <SaveForm strategy={strategy} numbered={numbered} onSave={keep} />}
      {saved && <Notice tone="good">{t("saves.saved", { name: saved })}</Notice>}
      {imported && <Notice>{t("saves.imported", { ...imported })}</Notice>}
      {removed && (
        <Notice>
          <p>{t("saves.removed", { name: removed.name })}</p>
          <Button onClick={() => keep(removed, removed.key)}>{t("saves.restore")}</Button>
        </Notice>
      )}
      {refused && (
        <Notice tone="error">
          {t("saves.refused")} {faulty && t("saves.faulty", { number: Number(faulty) + 1 })}{" "}
          <ErrorText error={refused} />
        </Notice>
      )}
      {unkept && (
        <Notice tone="error">
          <p>{t("saves.unkept")}</p>
          <Button icon={Download} onClick={exportAll}>
            {t("saves.takeFile")}
          </Button>
        </Notice>
      )}
      {unreadable.length > 0 && (
        <Notice>
          <p>{t("saves.unreadable", { number: unreadable.length })}</p>
          <Button
            icon={Download}
            onClick={() =>
              download("ekhtiar-unreadable.txt", unreadable.map(({ text }) => text).join("\n"), "text/plain")
            }
          >
            {t("saves.takeFile")}
          </Button>
        </Notice>
      )}
      <ul aria-label={t("saves.list")} className={styles.list}>
        {saves.map((save) => (
          <li key={save.key}>
            <button type="button" className={styles.open} onClick={() => onOpen(save.strategy)}>
              <Thumbnail strategy={save.strategy} />
              <span>
                <b>
                  <bdi>{save.name}</bdi>
                </b>{" "}
                <small>
                  {t("saves.about", { title: title(save.strategy), date: save.strategy.market.date })}
                </small>
              </span>
            </button>
            <IconButton
              label={t("saves.remove", { name: save.name })}
              icon={Trash2}
              onClick={() => {
                removeStored(save.key);
                report({ removed: save });
              }}
            />
          </li>
        ))}
      </ul>
      <Note>{t(saves.length > 0 ? "saves.where" : "saves.empty")}</Note>
      <Row>
        <Button icon={Download} disabled={saves.length === 0} onClick={exportAll}>
          {t("saves.export")}
        </Button>
        <FileButton accept=".json,application/json" onFiles={([file]) => file && importFile(file)}>
          {t("saves.import")}
        </FileButton>
      </Row>
    </Stack>
  );
}
