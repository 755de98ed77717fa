import { ArrowRight, Check } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../../../ui/class-names.ts";
import { Button } from "../../../ui/controls/button.tsx";
import styles from "./lesson.module.css";

interface OnwardBarProps {
  ready: boolean;
  /** Said once the learner is ready. */
  news?: string;
  /** Help with the step. */
  children?: ReactNode;
  /** The control that made it ready has gone, so the focus needs somewhere to go. */
  takesFocus?: boolean;
  onNext(): void;
}

/** The way on, which stays in reach under a tall view. */
export function OnwardBar({ ready, news, children, takesFocus, onNext }: OnwardBarProps): ReactNode {
  const { t } = useTranslation("learn");
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (ready && takesFocus) button.current?.focus();
  }, [ready, takesFocus]);
  return (
    <div className={classNames(styles.bar, (ready || Boolean(children)) && styles.sticks)}>
      {children}
      <p role="status" className={styles.news}>
        {ready && news && (
          <>
            <Check size={18} aria-hidden />
            {news}
          </>
        )}
      </p>
      <Button ref={button} variant="primary" icon={ArrowRight} mirrored disabled={!ready} onClick={onNext}>
        {t("lesson.next")}
      </Button>
    </div>
  );
}
