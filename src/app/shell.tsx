import { Settings2 } from "lucide-react";
import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { Link, useLocation } from "wouter";
import { chooseSetting, useSettings } from "../platform/settings.ts";
import { classNames } from "../ui/class-names.ts";
import { Button, IconButton } from "../ui/controls/button.tsx";
import { ErrorBoundary } from "../ui/layout/error-boundary.tsx";
import { useBrand } from "./brand.ts";
import { Logo } from "./logo.tsx";
import { hasSiblings, PlaceScreens, Places } from "./navigation.tsx";
import { UpdatePrompt } from "./offline/update-prompt.tsx";
import { SCREENS } from "./screens.ts";
import styles from "./shell.module.css";
import { Welcome } from "./welcome.tsx";

const SettingsSheet = lazy(async () => ({ default: (await import("./settings-sheet.tsx")).SettingsSheet }));

function UnitSwitch(): ReactNode {
  const { t } = useTranslation();
  const unit = useSettings((settings) => settings.unit);
  const other = unit === "rial" ? "toman" : "rial";
  return (
    <Button
      variant="quiet"
      className={styles.unit}
      title={t(`settings.showIn.${other}`)}
      onClick={() => chooseSetting("unit", other)}
    >
      {t(`settings.units.${unit}`)}
      <span className="visually-hidden">: {t(`settings.showIn.${other}`)}</span>
    </Button>
  );
}

/** The brand, the navigation (a bottom bar on a phone), the settings and the disclaimer. */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation();
  const { name: brand, disclaimer } = useBrand();
  const [path] = useLocation();
  const [settingsOpen, setSettingsOpen] = useState(false);
  const current = SCREENS.find(({ name }) => name === path.split("/")[1])?.name;
  // A lesson or an exam is not a screen to switch from.
  const withScreens = hasSiblings(current) && !path.startsWith("/learn/");
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(path);

  useEffect(() => {
    document.title = current ? `${t(`screen.${current}.title`)} | ${brand}` : brand;
  }, [current, brand, t]);

  useEffect(() => {
    const arriving = ["/", "/open", path].includes(shownPath.current);
    shownPath.current = path;
    if (arriving) return;
    // Reset scroll and focus on navigation, so that a screen reader also starts at the top.
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [path]);

  return (
    <div className={styles.shell}>
      <header className={classNames(styles.header, "screen-only")}>
        <Link to="/build" className={classNames(styles.brand, withScreens && styles.brief)}>
          <Logo />
          <span>{brand}</span>
        </Link>
        <Places current={current} />
        {withScreens && <PlaceScreens current={current} />}
        <div className={styles.settings}>
          <UnitSwitch />
          <IconButton label={t("settings.title")} icon={Settings2} onClick={() => setSettingsOpen(true)} />
        </div>
      </header>
      <main ref={main} tabIndex={-1} className={styles.main}>
        <Welcome current={current} />
        {children}
      </main>
      <footer className={styles.footer}>
        {disclaimer}{" "}
        <Link to="/embed" className="screen-only">
          {t("widget.configure")}
        </Link>
      </footer>
      <UpdatePrompt />
      <ErrorBoundary>
        <Suspense>{settingsOpen && <SettingsSheet onClose={() => setSettingsOpen(false)} />}</Suspense>
      </ErrorBoundary>
    </div>
  );
}
