import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { CHOICES, chooseSetting, useSettings } from "../platform/settings.ts";
import { Segmented } from "../ui/controls/segmented.tsx";
import { Note, Stack } from "../ui/layout/layout.tsx";
import { Sheet } from "../ui/layout/sheet.tsx";

export function SettingsSheet({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation();
  const { language, unit, theme } = useSettings();
  return (
    <Sheet title={t("settings.title")} onClose={onClose}>
      <Stack gap={4}>
        <Segmented
          label={t("settings.unit")}
          value={unit}
          choices={CHOICES.unit.map((value) => ({ value, label: t(`settings.units.${value}`) }))}
          onChange={(value) => chooseSetting("unit", value)}
        />
        <Segmented
          label={t("settings.theme")}
          value={theme}
          choices={CHOICES.theme.map((value) => ({ value, label: t(`settings.themes.${value}`) }))}
          onChange={(value) => chooseSetting("theme", value)}
        />
        <Segmented
          label={t("settings.language")}
          value={language}
          choices={CHOICES.language.map((value) => ({ value, label: t(`settings.languages.${value}`) }))}
          onChange={(value) => chooseSetting("language", value)}
        />
        <Note>{t("privacy")}</Note>
      </Stack>
    </Sheet>
  );
}
