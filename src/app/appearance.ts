import { useSettings } from "../ui/settings.ts";

/** Keeps the page's language, direction and theme as the settings say. */
export function followSettings(): void {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const root = document.documentElement;

  function apply(): void {
    const { language, theme } = useSettings.getState();
    root.lang = language;
    root.dir = language === "fa" ? "rtl" : "ltr";
    root.dataset.theme = theme === "system" ? (systemDark.matches ? "dark" : "light") : theme;
  }

  apply();
  useSettings.subscribe(apply);
  systemDark.addEventListener("change", apply);
  // Paper is light, whatever the screen is.
  addEventListener("beforeprint", () => root.setAttribute("data-theme", "light"));
  addEventListener("afterprint", apply);
}
