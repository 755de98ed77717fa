import type { ReactNode } from "react";
import type { Calculation } from "../../../engine/core/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { WhyButton } from "../../../ui/explanation/figure.tsx";
import styles from "./reports.module.css";

interface StatementRowProps {
  label: string;
  /** The calculation behind the figure, if any. */
  term?: Calculation;
  /** Styles the line as the total. */
  total?: boolean;
  /** Marks the alternative that the user chose. */
  chosen?: boolean;
  children: ReactNode;
}

/** A label and its figure, as one line of a statement. It goes in a `dl`. */
export function StatementRow({ label, term, total, chosen, children }: StatementRowProps): ReactNode {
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
