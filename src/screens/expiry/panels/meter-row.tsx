import type { ReactNode } from "react";
import { classNames } from "../../../ui/class-names.ts";
import styles from "./panels.module.css";

export const MOST_ROWS = 6;

const MOST_NOTCHES = 30;

interface MeterProps {
  /** The bar's length and its filled part, in contracts. */
  length: number;
  filled: number;
  /** A further part that is still undecided, such as a remainder. */
  pending?: number;
  /** The length of the longest bar beside it. */
  scale: number;
}

/** Contracts as a bar, with a notch between each two while they are few enough to count. */
export function Meter({ length, filled, pending = 0, scale }: MeterProps): ReactNode {
  const share = (count: number, of: number): string => `${(100 * count) / of}%`;
  return (
    <span className={styles.meter} style={{ inlineSize: share(length, scale) }} aria-hidden>
      <span className={styles.filled} style={{ inlineSize: share(filled, length) }} />
      <span className={styles.pending} style={{ inlineSize: share(pending, length) }} />
      {scale <= MOST_NOTCHES && (
        <span className={styles.notches} style={{ backgroundSize: `${share(1, length)} 100%` }} />
      )}
    </span>
  );
}

interface MeterRowProps extends MeterProps {
  name: ReactNode;
  /** The figure that the row comes to. */
  result: ReactNode;
  note?: ReactNode;
  current?: boolean;
}

export function MeterRow({ name, result, note, current, ...meter }: MeterRowProps): ReactNode {
  return (
    <li className={classNames(styles.row, current && styles.current)}>
      <span className={styles.name}>{name}</span>
      <Meter {...meter} />
      <span className={styles.note}>{note}</span>
      <strong className={styles.result}>{result}</strong>
    </li>
  );
}
