import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { InputError } from "../../../engine/core/index.ts";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";

const LISTS = ["series", "accounts", "trades", "requests"] as const;

/** A validation error and the entry that it is in. `exact` adds the field's JSON path. */
export function ScenarioError({ error, exact }: { error: InputError; exact?: boolean }): ReactNode {
  const { t } = useTranslation("expiry");
  const [, name, index] = /^(\w+)\[(\d+)\]/.exec(error.path) ?? [];
  const list = LISTS.find((one) => one === name);
  const { line } = error.details;
  return (
    <Notice tone="error">
      {list && <strong>{t(`editor.${list}.entry`, { number: Number(index) + 1 })}: </strong>}
      {line && <strong>{t("editor.line", { line })}: </strong>}
      {error.code === "damaged" ? t("editor.syntax") : <ErrorText error={error} />}{" "}
      {exact && error.path && (
        <>
          <code dir="ltr">{error.path}</code>{" "}
        </>
      )}
      {t("editor.kept")}
    </Notice>
  );
}
