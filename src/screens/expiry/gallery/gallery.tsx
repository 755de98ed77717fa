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
import { groupedBy } from "../../../engine/core/index.ts";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import styles from "./gallery.module.css";
import type { BuiltInScenario, ScenarioId } from "./scenarios.ts";

const ICONS: Record<ScenarioId, LucideIcon> = {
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
  scenarios: readonly BuiltInScenario[];
  current?: ScenarioId;
  onPick(expiry: ExpiryScenario): void;
  onClose(): void;
}

/** The built-in scenarios, each with a one-line summary. */
export function Gallery({ scenarios, current, onPick, onClose }: GalleryProps): ReactNode {
  const { t } = useTranslation("expiry");
  return (
    <Sheet title={t("gallery.title")} wide onClose={onClose}>
      <Stack gap={4}>
        {groupedBy(scenarios, ({ category }) => category).map((group) => (
          <section key={group[0].category}>
            <h3 className={styles.category}>{t(`gallery.category.${group[0].category}`)}</h3>
            <ul className={styles.list}>
              {group.map(({ id, expiry }) => {
                const Icon = ICONS[id];
                return (
                  <li key={id}>
                    <button type="button" aria-current={id === current} onClick={() => onPick(expiry)}>
                      <Icon aria-hidden />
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
