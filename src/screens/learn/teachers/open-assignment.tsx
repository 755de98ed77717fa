import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Assignment } from "../../../course/assignments/assignment.ts";
import { readAssignment } from "../../../course/assignments/format.ts";
import type { InputError } from "../../../engine/core/index.ts";
import { readJsonFile } from "../../../formats/documents/file.ts";
import { FileButton } from "../../../ui/controls/file-button.tsx";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";

export function OpenAssignment({ onOpen }: { onOpen(assignment: Assignment): void }): ReactNode {
  const { t } = useTranslation("teachers");
  const [importError, setImportError] = useState<InputError>();

  async function open(file: File): Promise<void> {
    const { value, error } = await readJsonFile(file, readAssignment);
    setImportError(error);
    if (value) onOpen(value);
  }

  return (
    <>
      <FileButton onFiles={([file]) => file && open(file)}>{t("open.file")}</FileButton>
      {importError && (
        <Notice tone="error">
          {t("open.refused")} <ErrorText error={importError} />
        </Notice>
      )}
    </>
  );
}
