import { memo, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../../../ui/class-names.ts";
import styles from "./panels.module.css";

export const MAX_ROWS = 6;

const MAX_NOTCHES = 30;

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
      {scale <= MAX_NOTCHES && (
        <span className={styles.notches} style={{ backgroundSize: `${share(1, length)} 100%` }} />
      )}
    </span>
  );
}

/** Memoized, because the row renders on every frame and this text rarely changes. */
const OutOf = memo(function OutOf(figures: { count: number; of: number }): ReactNode {
  return useTranslation("expiry").t("panel.outOf", figures);
});

interface MeterRowProps extends MeterProps {
  name: ReactNode;
  /** The contracts allocated to this row so far. */
  count: number;
  note?: ReactNode;
  current?: boolean;
}

export function MeterRow({ name, count, note, current, ...meter }: MeterRowProps): ReactNode {
  return (
    <li className={classNames(styles.row, current && styles.current)}>
      <span className={styles.name}>{name}</span>
      <Meter {...meter} />
      <span className={styles.note}>{note}</span>
      <strong className={styles.result}>
        <OutOf count={count} of={meter.length} />
      </strong>
    </li>
  );
}
