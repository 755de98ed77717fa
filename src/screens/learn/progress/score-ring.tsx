import { type ReactNode, useEffect, useRef } from "react";
import styles from "./progress.module.css";

interface ScoreRingProps {
  /** From 0 to 1. */
  fraction: number;
  figure: string;
  title: string;
  /** Set when the score has just replaced the last question. */
  focusOnMount?: boolean;
  children: ReactNode;
}

export function ScoreRing({ fraction, figure, title, focusOnMount, children }: ScoreRingProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!focusOnMount) return;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [focusOnMount]);
  return (
    <div className={styles.score}>
      <div className={styles.ring}>
        <svg viewBox="0 0 100 100" aria-hidden>
          <circle cx="50" cy="50" r="45" />
          {fraction > 0 && <circle cx="50" cy="50" r="45" pathLength="1" strokeDasharray={`${fraction} 1`} />}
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
