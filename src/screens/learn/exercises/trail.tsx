import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import styles from "./round.module.css";

/** How each question went; "answered" keeps the verdict back. */
export type Stone = "right" | "wrong" | "answered" | undefined;

/** The way through a run of questions. */
export function Trail({
  stones,
  at,
  children,
}: {
  stones: readonly Stone[];
  at: number;
  children?: ReactNode;
}): ReactNode {
  const { t } = useTranslation("exercises");
  return (
    <div className={styles.trail}>
      <div aria-hidden className={styles.stones}>
        {stones.map((stone, index) => (
          <span key={index} data-stone={stone} data-here={index === at || undefined} />
        ))}
      </div>
      {children}
      <span>{t("round.place", { place: at + 1, of: stones.length })}</span>
    </div>
  );
}
