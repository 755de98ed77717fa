import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Notice } from "../../ui/layout/notice.tsx";

/** Names the columns of figures that a file's reader did not understand. */
export function UnreadColumns({ headers = [] }: { headers?: readonly string[] }): ReactNode {
  const { t } = useTranslation("market");
  if (headers.length === 0) return null;
  const names = headers.map((header) =>
    /^#\d+$/.test(header)
      ? t("columns.numbered", { number: Number(header.slice(1)) })
      : t("unread.header", { header }),
  );
  return (
    <Notice>{t("unread.columns", { count: names.length, names: names.join(t("unread.separator")) })}</Notice>
  );
}
