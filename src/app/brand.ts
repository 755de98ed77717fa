import { useTranslation } from "react-i18next";
import { useSettings } from "../platform/settings.ts";
import { useSite } from "../platform/site/site.ts";

/** The site's name and small print. A broker's disclaimer is added to ours, and never replaces it. */
export function useBrand(): { name: string; disclaimer: string } {
  const { t } = useTranslation();
  const language = useSettings((settings) => settings.language);
  const { name, disclaimer } = useSite();
  return {
    name: name?.[language] || t("appName"),
    disclaimer: [disclaimer?.[language], t("disclaimer")].filter(Boolean).join(" "),
  };
}
