import { type ReactNode, useEffect, useRef } from "react";
import styles from "./progress.module.css";

interface ScoreRingProps {
  /** From 0 to 1. */
  share: number;
  figure: string;
  title: string;
  /** Takes the focus, when it has just replaced the last question. */
  arrives?: boolean;
  children: ReactNode;
}

export function ScoreRing({ share, figure, title, arrives, children }: ScoreRingProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!arrives) return;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [arrives]);
  return (
    <div className={styles.score}>
      <div className={styles.ring}>
        <svg viewBox="0 0 100 100" aria-hidden>
          <circle cx="50" cy="50" r="45" />
          {share > 0 && <circle cx="50" cy="50" r="45" pathLength="1" strokeDasharray={`${share} 1`} />}
        </svg>
        <strong>{figure}</strong>
      </div>
      <div>
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        <p>{children}</p>
      </div>
    </div>
  );
}
