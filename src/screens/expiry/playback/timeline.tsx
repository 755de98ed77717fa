import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { CalendarDay } from "../../../engine/clearing/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import type { Player } from "../../../ui/player/use-player.ts";
import type { SettledRun } from "../settled-run.ts";
import styles from "./timeline.module.css";

/** T, T+1 and so on, as the notices write them. */
export function dayCode({ day }: Pick<CalendarDay, "day">): string | undefined {
  if (typeof day !== "number") return undefined;
  return day === 0 ? "T" : `T${day < 0 ? "−" : "+"}${Math.abs(day)}`;
}

/** The expiry's days with their deadlines. Each jumps to its first step. */
export function Timeline({
  settled: { days, steps },
  player,
}: {
  settled: SettledRun;
  player: Player;
}): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const today = days.findIndex(({ day }) => day === steps[player.index]?.day);
  return (
    <ol dir="ltr" className={styles.timeline} aria-label={t("timeline.title")}>
      {days.map((entry, place) => {
        const { day, role, date, deadline } = entry;
        const first = steps.findIndex((step) => step.day === day);
        const code = dayCode(entry);
        return (
          <li key={day} className={classNames(place < today && styles.past, place === today && styles.today)}>
            <button
              type="button"
              aria-current={place === today ? "step" : undefined}
              disabled={first < 0 || first > player.last}
              onClick={() => player.goTo(first)}
            >
              <span className={styles.dot}>{code && format.digits(code)}</span>
              <span className={styles.role} dir="auto">
                {t(`timeline.${role}`)}
              </span>
              {date && <span dir="auto">{format.longDate(date, { year: false })}</span>}
              {deadline && (
                <span dir="auto" className={styles.deadline}>
                  {"at" in deadline ? t("timeline.until", deadline) : t("timeline.afterClose", deadline)}
                </span>
              )}
            </button>
          </li>
        );
      })}
    </ol>
  );
}
