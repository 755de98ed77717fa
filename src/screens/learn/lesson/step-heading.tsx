import { type ReactNode, useEffect, useRef } from "react";
import { IS_EMBEDDED } from "../../../platform/host/embedded.ts";
import styles from "./lesson.module.css";
import { useLesson } from "./lesson-text.ts";

const PHONE = "(max-width: 899.9px)";

interface StepHeadingProps {
  phase: string;
  title: string;
  /** On a phone, all that is above the heading is scrolled away. */
  wantsRoom?: boolean;
}

/** A step's title under what is asked of the learner. It takes the focus as the learner moves on. */
export function StepHeading({ phase, title, wantsRoom }: StepHeadingProps): ReactNode {
  const { moved } = useLesson();
  const heading = useRef<HTMLHeadingElement>(null);
  // A lesson that has only just appeared, perhaps in a host's page, must take nothing.
  const seen = useRef(moved ? undefined : phase);

  useEffect(() => {
    if (seen.current === phase) return;
    seen.current = phase;
    heading.current?.focus({ preventScroll: true });
    // A host's page may have a header of its own over the top of the window.
    const block = wantsRoom && !IS_EMBEDDED && matchMedia(PHONE).matches ? "start" : "nearest";
    heading.current?.scrollIntoView({ block });
  }, [phase, wantsRoom]);

  return (
    <h2 ref={heading} tabIndex={-1} className={styles.heading}>
      <span className={styles.phase}>{phase}</span> {title}
    </h2>
  );
}
