import { type FormEvent, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { attempt, type InputError } from "../../../../engine/core/index.ts";
import type { Strategy } from "../../../../engine/strategies/index.ts";
import { check } from "../../../../formats/documents/check.ts";
import { type Save, saveNameField } from "../../../../formats/documents/saves.ts";
import { Button } from "../../../../ui/controls/button.tsx";
import { InputField } from "../../../../ui/fields/field.tsx";
import { Row, Stack } from "../../../../ui/layout/layout.tsx";
import { Notice } from "../../../../ui/layout/notice.tsx";
import { useStrategyText } from "../../strategy-text.ts";
import { freeName, readLibrary, type StoredSave } from "./library.ts";
import styles from "./saves.module.css";

interface SaveFormProps {
  strategy: Strategy;
  numbered(name: string, count: number): string;
  onSave(save: Save, replacing?: string): void;
}

/** Names the position, and asks before it takes another's place. */
export function SaveForm({ strategy, numbered, onSave }: SaveFormProps): ReactNode {
  const { t } = useTranslation("panels");
  const { title } = useStrategyText();
  const [text, setText] = useState(() => title(strategy));
  const [error, setError] = useState<InputError>();
  const [namesake, setNamesake] = useState<StoredSave>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    const { value: name, error } = attempt(() => check(saveNameField, text));
    const taken = readLibrary().saves.find((save) => save.name === name);
    setError(error);
    setNamesake(taken);
    if (name && !taken) onSave({ name, strategy });
  }

  function settle(name: string, replacing?: string): void {
    setNamesake(undefined);
    onSave({ name, strategy }, replacing);
  }

  return (
    <Stack gap={2}>
      <form className={styles.form} onSubmit={submit}>
        <InputField
          label={t("saves.name")}
          hideLabel
          error={error}
          dir="auto"
          autoComplete="off"
          placeholder={t("saves.name")}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <Button type="submit" variant="primary">
          {t("saves.save")}
        </Button>
      </form>
      {namesake && (
        <Notice onDismiss={() => setNamesake(undefined)}>
          <Stack gap={2}>
            <p>{t("saves.taken", { name: namesake.name })}</p>
            <Row>
              <Button onClick={() => settle(freeName(namesake.name, readLibrary().saves, numbered))}>
                {t("saves.keepBoth")}
              </Button>
              <Button onClick={() => settle(namesake.name, namesake.key)}>{t("saves.replace")}</Button>
            </Row>
          </Stack>
        </Notice>
      )}
    </Stack>
  );
}
