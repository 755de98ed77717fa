import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Notice } from "../../ui/layout/notice.tsx";

/** The headers as a list in words. A column without one goes by its number. */
export function useColumnNames(headers: readonly string[] = []): string {
  const { t } = useTranslation("market");
  return headers
    .map((header) =>
      /^#\d+$/.test(header)
        ? t("columns.numbered", { number: Number(header.slice(1)) })
        : t("unread.header", { header }),
    )
    .join(t("unread.separator"));
}

/** Names the columns of figures that a file's reader did not understand. */
export function UnreadColumns({ headers = [] }: { headers?: readonly string[] }): ReactNode {
  const { t } = useTranslation("market");
  const names = useColumnNames(headers);
  return names && <Notice>{t("unread.columns", { count: headers.length, names })}</Notice>;
}
