import i18next from "i18next";
import { useSettings } from "../../../platform/settings.ts";
import { startI18n } from "../../../ui/i18n/start.ts";
import { formatOf } from "../../../ui/i18n/use-format.ts";
import { namesOf } from "../names.ts";

/** Starts i18n in a language, and returns a function that builds a scenario's `DescriptionContext`. */
export async function descriptionContextIn(language) {
  useSettings.setState({ language });
  if (!i18next.isInitialized) await startI18n();
  await i18next.changeLanguage(language);
  await i18next.loadNamespaces(["expiry", "expiry-steps", "terms"]);
  const [t, text, label, common] = ["expiry", "expiry-steps", "terms", "common"].map((ns) =>
    i18next.getFixedT(language, ns),
  );
  const format = formatOf(useSettings.getState());
  return (expiry) => ({ expiry, format, t, text, label, names: namesOf(expiry, format, t, common) });
}
