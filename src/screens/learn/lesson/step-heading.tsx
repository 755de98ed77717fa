import { type ReactNode, useEffect, useRef } from "react";
import { IS_EMBEDDED } from "../../../platform/host/embedded.ts";
import styles from "./lesson.module.css";
import { useLesson } from "./lesson-text.ts";

const PHONE = "(max-width: 899.9px)";

interface StepHeadingProps {
  phase: string;
  title: string;
  /** On a phone, scrolls the heading to the top. */
  scrollToTop?: boolean;
}

/** A step's phase and title. Takes the focus when the phase or step changes. */
export function StepHeading({ phase, title, scrollToTop }: StepHeadingProps): ReactNode {
  const { moved } = useLesson();
  const heading = useRef<HTMLHeadingElement>(null);
  // The first render must not steal the focus, since the lesson may be embedded.
  const seen = useRef(moved ? undefined : phase);

  useEffect(() => {
    if (seen.current === phase) return;
    seen.current = phase;
    heading.current?.focus({ preventScroll: true });
    // A host page may have a fixed header that would cover the heading.
    const block = scrollToTop && !IS_EMBEDDED && matchMedia(PHONE).matches ? "start" : "nearest";
    heading.current?.scrollIntoView({ block });
  }, [phase, scrollToTop]);

  return (
    <h2 ref={heading} tabIndex={-1} className={styles.heading}>
      <span className={styles.phase}>{phase}</span> {title}
    </h2>
  );
}
