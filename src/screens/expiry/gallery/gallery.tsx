import {
  AlarmClockOff,
  Ban,
  Banknote,
  CalendarDays,
  ChartPie,
  CircleCheck,
  CirclePause,
  Dices,
  Footprints,
  Gavel,
  HandCoins,
  Hourglass,
  type LucideIcon,
  Repeat,
  Repeat2,
  Scissors,
  ScrollText,
  Split,
  Unlink,
  Users,
  UsersRound,
  UserX,
} from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import styles from "./gallery.module.css";
import { GALLERY, SCENARIOS, type ScenarioId, type Shelf } from "./scenarios.ts";

const EMBLEMS: Record<ScenarioId, LucideIcon> = {
  "zob-two-days": CalendarDays,
  "salam-fraction": Scissors,
  "notice-first": ScrollText,
  "notice-second": HandCoins,
  forgotten: AlarmClockOff,
  "cash-only": Banknote,
  default: Gavel,
  halt: CirclePause,
  straddle: Split,
  spread: Unlink,
  "saffron-1": CircleCheck,
  "saffron-2": Ban,
  "saffron-3": UserX,
  "saffron-4": Users,
  "saffron-5-near": Repeat,
  "saffron-5-far": Repeat2,
  "pro-rata": ChartPie,
  time: Hourglass,
  random: Dices,
  tracking: Footprints,
  crowd: UsersRound,
};

interface GalleryProps {
  current?: ScenarioId;
  onPick(expiry: ExpiryScenario): void;
  onClose(): void;
}

/** Ready scenarios, each with its lesson in a line. */
export function Gallery({ current, onPick, onClose }: GalleryProps): ReactNode {
  const { t } = useTranslation("expiry");
  return (
    <Sheet title={t("gallery.title")} wide onClose={onClose}>
      <Stack gap={4}>
        {(Object.keys(GALLERY) as Shelf[]).map((shelf) => (
          <section key={shelf}>
            <h3 className={styles.shelf}>{t(`gallery.shelf.${shelf}`)}</h3>
            <ul className={styles.list}>
              {SCENARIOS.filter((one) => one.shelf === shelf).map(({ id, expiry }) => {
                const Emblem = EMBLEMS[id];
                return (
                  <li key={id}>
                    <button type="button" aria-current={id === current} onClick={() => onPick(expiry)}>
                      <Emblem aria-hidden />
                      <strong>{t(`gallery.scenario.${id}.title`)}</strong>{" "}
                      <span>{t(`gallery.scenario.${id}.lesson`)}</span>
                    </button>
                  </li>
                );
              })}
            </ul>
          </section>
        ))}
      </Stack>
    </Sheet>
  );
}
