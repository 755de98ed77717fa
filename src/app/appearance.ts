import { useSettings } from "../platform/settings.ts";
import { useSite } from "../platform/site/site.ts";
import { applyAccent } from "./accent.ts";

/** Keeps the page's language, direction, theme and accent in sync with the settings and site config. */
export function syncAppearance(): void {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const root = document.documentElement;

  function paint(theme: string): void {
    const { accent, accentDark = accent } = useSite.getState();
    root.dataset.theme = theme;
    applyAccent(root, theme === "dark" ? accentDark : accent);
  }

  function apply(): void {
    const { language, theme } = useSettings.getState();
    root.lang = language;
    root.dir = language === "fa" ? "rtl" : "ltr";
    paint(theme === "system" ? (systemDark.matches ? "dark" : "light") : theme);
  }

  apply();
  useSettings.subscribe(apply);
  useSite.subscribe(apply);
  systemDark.addEventListener("change", apply);
  // Always print in the light theme.
  addEventListener("beforeprint", () => paint("light"));
  addEventListener("afterprint", apply);
}
