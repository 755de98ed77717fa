import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { InputError } from "../../../engine/core/index.ts";
import type { ColumnQuestion } from "../../../formats/market/table/layout.ts";
import { type ColumnRole, type Columns, isAsked, ROLES } from "../../../formats/market/table/roles.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { LoadError } from "./load-error.tsx";
import styles from "./loading.module.css";

interface ColumnsSheetProps {
  question: ColumnQuestion;
  /** Why the previous answer was rejected. */
  error?: InputError;
  onAnswer(columns: Columns): void;
  onClose(): void;
}

/** Asks which column is which, beside the first cells of each. */
export function ColumnsSheet({ question, error, onAnswer, onClose }: ColumnsSheetProps): ReactNode {
  const { t } = useTranslation("market");
  const { header, preview, sides } = question;
  // A role may have one column per side, so only the first column guessed for it keeps it.
  const [columns, setColumns] = useState<Columns>(() =>
    question.columns.map((role, at, all) =>
      all.some((own, column) => column < at && own === role && sides[column] === sides[at]) ? null : role,
    ),
  );
  const assign = (at: number, role: ColumnRole | null): void =>
    setColumns(
      columns.map((own, column) =>
        column === at ? role : own === role && sides[column] === sides[at] ? null : own,
      ),
    );
  const choices = (["unused", ...ROLES] as const).map((value) => ({ value, label: t(`roles.${value}`) }));
  const shown = columns.map((role, column) => ({
    role,
    column,
    cells: preview.flatMap((row, line) => (row[column] ? [{ line, text: row[column] }] : [])),
  }));

  return (
    <Sheet title={t("columns.title")} onClose={onClose}>
      <Stack>
        <p>{t("columns.lead")}</p>
        {error && (
          <Notice tone="error">
            <LoadError error={error} />
          </Notice>
        )}
        {shown.map(
          ({ role, column, cells }) =>
            (role ? isAsked(role) : cells.length > 0) && (
              <div key={column} className={styles.column}>
                <Select
                  label={header?.[column] || t("columns.numbered", { number: column + 1 })}
                  value={role ?? "unused"}
                  choices={choices}
                  onChange={(chosen) => assign(column, chosen === "unused" ? null : chosen)}
                />
                <ul aria-label={t("columns.preview")}>
                  {cells.map(({ line, text }) => (
                    <li key={line}>
                      <bdi>{text}</bdi>
                    </li>
                  ))}
                </ul>
              </div>
            ),
        )}
        <Button variant="primary" onClick={() => onAnswer(columns)}>
          {t("columns.confirm")}
        </Button>
      </Stack>
    </Sheet>
  );
}
