import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { JalaliDate } from "../../../engine/core/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { DateField } from "../../../ui/fields/fields.tsx";
import { onValidSubmit } from "../../../ui/fields/on-valid-submit.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { type LoadRequest, savedOn } from "./use-loader.ts";

interface DateSheetProps {
  request: LoadRequest;
  onAnswer(date: JalaliDate): void;
  onClose(): void;
}

/** Asks for the day of a board that has days left in place of expiry dates. */
export function DateSheet({ request: { content }, onAnswer, onClose }: DateSheetProps): ReactNode {
  const { t } = useTranslation("market");
  const isFile = content instanceof File;
  const [date, setDate] = useState(() => savedOn(content));
  return (
    <Sheet title={t("dateQuestion.title")} onClose={onClose}>
      <form onSubmit={onValidSubmit(() => onAnswer(date))}>
        <Stack>
          <p>{t("dateQuestion.lead")}</p>
          <Note>{t(isFile ? "dateQuestion.savedOn" : "dateQuestion.today")}</Note>
          <DateField label={t("dateQuestion.label")} value={date} onChange={setDate} />
          <Button variant="primary" type="submit">
            {t("dateQuestion.confirm")}
          </Button>
        </Stack>
      </form>
    </Sheet>
  );
}
