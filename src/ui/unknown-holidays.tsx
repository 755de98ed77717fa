import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { JalaliDate } from "../engine/core/index.ts";
import { unknownHolidayYears } from "../engine/rules/index.ts";
import { useFormat } from "./i18n/use-format.ts";
import { Note } from "./layout/layout.tsx";

/** Says so where some of these dates lie in a year whose lunar holidays are not known. */
export function UnknownHolidays({ from, to }: { from: JalaliDate; to: JalaliDate }): ReactNode {
  const { t } = useTranslation();
  const format = useFormat();
  const years = unknownHolidayYears(from, to).map((year) => format.digits(String(year)));
  return years.length > 0 && <Note>{t("unknownHolidays", { years: format.list(years) })}</Note>;
}
