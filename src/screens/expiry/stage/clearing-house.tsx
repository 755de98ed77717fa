import type { MotionValue } from "motion/react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { inTicks, onBeat, phase } from "../../../ui/player/phase.ts";
import { useProgress } from "../../../ui/player/use-player.ts";
import { type TokenMovement, tokenStateAt } from "./movements.ts";
import styles from "./stage.module.css";

interface ClearingHouseProps {
  movements: readonly TokenMovement[];
  progress: MotionValue<number>;
}

/** The clearing house, drawn as an iwan (a Persian arch). Its doorway lights up as tokens pass. */
export function ClearingHouse({ movements, progress }: ClearingHouseProps): ReactNode {
  const { t } = useTranslation("expiry");
  const nearness = (now: number, refused: boolean): number => {
    const approaching = movements.filter(({ route }) => (route === "bounce") === refused);
    const nearest = Math.max(0, ...approaching.map((movement) => tokenStateAt(movement, now)?.along ?? 0));
    return inTicks(phase(nearest, 0.6, 0.85), 4);
  };
  const lit = useProgress(progress, (now) => nearness(onBeat(now), false));
  const barred = useProgress(progress, (now) => nearness(onBeat(now), true));
  const shake = useProgress(progress, (now) => Math.round(Math.sin(now * 90) * nearness(now, true) * 2) || 0);
  const doorway = "M22 60V39c0-8 7-11 14-17 7 6 14 9 14 17v21z";
  return (
    <div className={styles.house}>
      <span className={styles.houseName}>{t("stage.house")}</span>
      <svg data-door viewBox="0 0 72 62" aria-hidden style={{ transform: `translateX(${shake}px)` }}>
        <path className={styles.wing} d="M1 60V27h11v33zM60 60V27h11v33z" />
        <path className={styles.wall} d="M11 60V4a3 3 0 0 1 3-3h44a3 3 0 0 1 3 3v56z" />
        <path className={styles.trim} d="M17 60V37c0-10 9-14 19-22 10 8 19 12 19 22v23M17 8h38" />
        <path className={styles.doorway} d={doorway} />
        <path className={styles.glow} d={doorway} opacity={lit} />
        <path className={styles.barred} d={doorway} opacity={barred} />
        <path className={styles.niche} d="M4 60V44l2.5-3 2.5 3v16zM63 60V44l2.5-3 2.5 3v16z" />
        <path className={styles.step} d="M1 61h70" />
      </svg>
    </div>
  );
}
