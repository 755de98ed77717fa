import { type ReactNode, useEffect } from "react";
import { useTranslation } from "react-i18next";
import { Link } from "wouter";
import styles from "./navigation.module.css";
import { PLACES, type Place, type ScreenName } from "./screens.ts";

const placeOf = (screen?: ScreenName): Place | undefined =>
  PLACES.find(({ screens }) => screen && screens.includes(screen));

/** A place opens on the screen that it was left on. */
const lastScreens = new Map<Place | undefined, ScreenName | undefined>();

/** The five places: a bottom bar on a phone. */
export function Places({ current }: { current?: ScreenName }): ReactNode {
  const { t } = useTranslation();
  useEffect(() => void lastScreens.set(placeOf(current), current), [current]);
  return (
    <nav aria-label={t("navigation")} className={styles.places}>
      {PLACES.map((place) => {
        const { name, icon: Icon, screens } = place;
        const isCurrent = place === placeOf(current);
        return (
          <Link
            key={name}
            to={`/${isCurrent ? current : (lastScreens.get(place) ?? screens[0])}`}
            aria-current={isCurrent ? "page" : undefined}
          >
            <Icon size={20} aria-hidden />
            {t(`places.${name}`)}
          </Link>
        );
      })}
    </nav>
  );
}

export function hasSiblings(screen?: ScreenName): boolean {
  return (placeOf(screen)?.screens.length ?? 0) > 1;
}

/** The screens of the current place. */
export function PlaceScreens({ current }: { current?: ScreenName }): ReactNode {
  const { t } = useTranslation();
  const place = placeOf(current);
  if (!place) return null;
  return (
    <nav aria-label={t(`places.${place.name}`)} className={styles.screens}>
      {place.screens.map((name) => (
        <Link key={name} to={`/${name}`} aria-current={name === current ? "page" : undefined}>
          {t(`screen.${name}.short`)}
        </Link>
      ))}
    </nav>
  );
}
