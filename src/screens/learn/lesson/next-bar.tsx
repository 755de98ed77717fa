import { ArrowRight, Check } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../../../ui/class-names.ts";
import { Button } from "../../../ui/controls/button.tsx";
import styles from "./lesson.module.css";

interface NextBarProps {
  ready: boolean;
  /** Announced once `ready`. */
  status?: string;
  /** Helper buttons for the step. */
  children?: ReactNode;
  /** Focuses Next when ready, for when the previously focused control has unmounted. */
  takesFocus?: boolean;
  onNext(): void;
}

/** The Next button's bar, which is sticky under a tall view. */
export function NextBar({ ready, status, children, takesFocus, onNext }: NextBarProps): ReactNode {
  const { t } = useTranslation("learn");
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (ready && takesFocus) button.current?.focus();
  }, [ready, takesFocus]);
  return (
    <div className={classNames(styles.bar, (ready || Boolean(children)) && styles.sticky)}>
      {children}
      <p role="status" className={styles.status}>
        {ready && status && (
          <>
            <Check size={18} aria-hidden />
            {status}
          </>
        )}
      </p>
      <Button ref={button} variant="primary" icon={ArrowRight} mirrored disabled={!ready} onClick={onNext}>
        {t("lesson.next")}
      </Button>
    </div>
  );
}
