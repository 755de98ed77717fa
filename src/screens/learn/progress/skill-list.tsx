import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Link } from "wouter";
import { kindsOf, SKILLS } from "../../../course/exercises/catalogue.ts";
import { levelOf, RECENT_ANSWERS, strengthOf } from "../../../course/progress/progress.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import styles from "./progress.module.css";
import { useProgress } from "./store.ts";

/** Each skill's strength, linked to a round. `record` shows its answer counts instead of its kinds. */
export function SkillList({ record: showRecord }: { record?: boolean }): ReactNode {
  const { t } = useTranslation("exercises");
  const text = useText("exercises");
  const { skills } = useProgress();
  return (
    <ul className={styles.skills}>
      {SKILLS.map((skill) => {
        const record = skills[skill];
        const level = levelOf(record);
        const contents = kindsOf(skill).map((kind) => text(`kinds.${kind}.title`));
        return (
          <li key={skill}>
            <Link to={`/learn/practice?of=${skill}`}>
              <span className={styles.skill}>
                <strong>{text(`skills.${skill}`)}</strong>{" "}
                <span>
                  {showRecord
                    ? record && t("progress.record", { ...record })
                    : contents.join(t("answer.comma"))}
                </span>
              </span>
              <span className={styles.level} data-level={level}>
                <span aria-hidden className={styles.pips}>
                  {Array.from({ length: RECENT_ANSWERS }, (_, index) => (
                    <i key={index} data-filled={index < strengthOf(record) || undefined} />
                  ))}
                </span>
                {t(`level.${level}`)}
              </span>
              <ChevronRight size={18} aria-hidden className="mirrored" />
            </Link>
          </li>
        );
      })}
    </ul>
  );
}
