import i18next, { type BackendModule } from "i18next";
import { initReactI18next } from "react-i18next";
import type { Amount, JalaliDate } from "../../engine/core/index.ts";
import { FIRST_SCREEN_TEXT, loadNamespace } from "../../locales/load.ts";
import { useSettings } from "../../platform/settings.ts";
import type { Format } from "./format.ts";
import { formatOf } from "./use-format.ts";

const backend: BackendModule = {
  type: "backend",
  init() {},
  read(language, namespace, done) {
    loadNamespace(language, namespace).then(
      (text) => done(null, text),
      (error: Error) => done(error, true),
    );
  },
};

/** The formatters available in translations, as in `{{price, money}}`. */
const FORMATTERS: Record<string, (format: Format, value: Amount & JalaliDate) => string> = {
  money: (format, value) => format.money(value),
  signedMoney: (format, value) => format.money(value, { signed: true }),
  amount: (format, value) => format.amount(value),
  number: (format, value) => format.number(value),
  percent: (format, value) => format.percent(value, { decimals: 4 }),
  roughPercent: (format, value) => format.percent(value),
  date: (format, value) => format.date(value),
  longDate: (format, value) => format.longDate(value),
  digits: (format, value) => format.digits(String(value)),
  name: (format, value) => format.name(value),
  symbol: (format, value) => format.symbol(value),
};

/** Starts i18next, and keeps it in step with the language and the unit in the settings. */
export async function startI18n(): Promise<void> {
  const ready = i18next
    .use(backend)
    .use(initReactI18next)
    .init({
      lng: useSettings.getState().language,
      fallbackLng: false,
      ns: ["common"],
      defaultNS: "common",
      resources: FIRST_SCREEN_TEXT,
      partialBundledLanguages: true,
      initAsync: false,
      // React escapes what it shows.
      interpolation: { escapeValue: false },
      react: { bindI18n: "languageChanged unitChanged" },
    });
  for (const [name, write] of Object.entries(FORMATTERS)) {
    i18next.services.formatter?.add(name, (value) => write(formatOf(useSettings.getState()), value));
  }
  useSettings.subscribe((now, before) => {
    if (now.language !== before.language) void i18next.changeLanguage(now.language);
    if (now.unit !== before.unit) i18next.emit("unitChanged");
  });
  await ready;
}
