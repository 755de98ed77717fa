import { CalendarDays } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { attempt, type InputError } from "../../../engine/core/index.ts";
import type { History } from "../../../engine/market/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";

/** Opens the history's last weeks as a daily simulation on the account screen. */
export function AccountButton({ history }: { history: History }): ReactNode {
  const { t } = useTranslation("market");
  const [error, setError] = useState<InputError>();

  async function open(): Promise<void> {
    const { openInAccount } = await import("./open-in-account.ts");
    setError(attempt(() => openInAccount(history)).error);
  }

  return (
    <>
      <Button icon={CalendarDays} onClick={() => void open()}>
        {t("history.account")}
      </Button>
      {error && (
        <Notice tone="error" onDismiss={() => setError(undefined)}>
          <ErrorText error={error} />
        </Notice>
      )}
    </>
  );
}
