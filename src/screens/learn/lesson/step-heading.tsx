import { type ReactNode, useEffect, useRef } from "react";
import styles from "./lesson.module.css";
import { useLesson } from "./lesson-text.ts";

/** A step's title under what is asked of the learner. It takes the focus as the learner moves on. */
export function StepHeading({ phase, title }: { phase: string; title: string }): ReactNode {
  const { moved } = useLesson();
  const heading = useRef<HTMLHeadingElement>(null);
  // A lesson that has only just appeared, perhaps in a host's page, must take nothing.
  const seen = useRef(moved ? undefined : phase);

  useEffect(() => {
    if (seen.current === phase) return;
    seen.current = phase;
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: "nearest" });
  }, [phase]);

  return (
    <h2 ref={heading} tabIndex={-1} className={styles.heading}>
      <span className={styles.phase}>{phase}</span> {title}
    </h2>
  );
}
