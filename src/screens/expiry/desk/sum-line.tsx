import type { ReactNode } from "react";
import type { Calculation } from "../../../engine/core/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { WhyButton } from "../../../ui/explanation/figure.tsx";
import styles from "./desk.module.css";

interface SumLineProps {
  label: string;
  /** The figure's working, where it has one. */
  term?: Calculation;
  /** The line that the others come to. */
  total?: boolean;
  /** The one among alternatives that was taken. */
  chosen?: boolean;
  children: ReactNode;
}

/** A label and its figure, as one line of a statement. It goes in a `dl`. */
export function SumLine({ label, term, total, chosen, children }: SumLineProps): ReactNode {
  return (
    <div className={classNames(styles.line, total && styles.total, chosen && styles.chosen)}>
      <dt>{label}</dt>
      <dd>
        {children}
        <span className={styles.ask}>{term && <WhyButton name={label} terms={[term]} />}</span>
      </dd>
    </div>
  );
}
