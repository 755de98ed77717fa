import { CircleHelp } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../class-names.ts";
import { IconButton } from "../controls/button.tsx";
import styles from "./figure.module.css";
import { type Why, WhySheet } from "./why-sheet.tsx";

interface FigureProps extends Why {
  label: string;
  tone?: "gain" | "loss" | "margin";
  /** A line under the value, for what must not be missed beside it. */
  caveat?: ReactNode;
  /** The value, usually a `Money`. */
  children: ReactNode;
}

/** A headline figure. Clicking it shows its calculation, if it has one. */
export function Figure({ label, tone, caveat, children, ...why }: FigureProps): ReactNode {
  const { t } = useTranslation();
  const [asked, setAsked] = useState(false);
  const value = (
    <>
      <span className={classNames(styles.value, tone && styles[tone])}>{children}</span>
      {caveat && <span className={styles.caveat}> {caveat}</span>}
    </>
  );
  if (why.terms.length === 0 && !why.meaning) {
    return (
      <p className={styles.figure}>
        <span className={styles.label}>{label}</span> {value}
      </p>
    );
  }
  return (
    <>
      <button type="button" aria-haspopup="dialog" className={styles.figure} onClick={() => setAsked(true)}>
        <span className={styles.label}>
          {label}
          <CircleHelp size={14} aria-hidden />
        </span>{" "}
        {value}
        <span className="visually-hidden"> {t("why.ask")}</span>
      </button>
      {asked && <WhySheet name={label} {...why} onClose={() => setAsked(false)} />}
    </>
  );
}

/** Figures in a ruled grid: two to a line on a phone. */
export function Figures({ compact, children }: { compact?: boolean; children: ReactNode }): ReactNode {
  return <div className={classNames(styles.figures, compact && styles.compact)}>{children}</div>;
}

/** A button that opens the calculation of a figure in a table or a sentence. */
export function WhyButton({ name, ...why }: Why & { name: string }): ReactNode {
  const { t } = useTranslation();
  const [asked, setAsked] = useState(false);
  return (
    <>
      <IconButton
        label={t("why.title", { name })}
        icon={CircleHelp}
        aria-haspopup="dialog"
        onClick={() => setAsked(true)}
      />
      {asked && <WhySheet name={name} {...why} onClose={() => setAsked(false)} />}
    </>
  );
}
