import type { ReactNode } from "react";
import { dec, type Numeric } from "../engine/core/index.ts";
import { classNames } from "./class-names.ts";
import { useFormat } from "./i18n/use-format.ts";
import styles from "./money.module.css";

interface MoneyProps {
  value: Numeric;
  /** A result: with its sign, teal for a gain and vermilion for a loss. */
  signed?: boolean;
  /** Without the unit, under a heading that names it. */
  bare?: boolean;
  /** Signed, but in neither colour. */
  neutral?: boolean;
  decimals?: number;
}

export function Money({ value, signed, bare, neutral, decimals = 0 }: MoneyProps): ReactNode {
  const format = useFormat();
  const shown = dec(value).toDecimalPlaces(decimals);
  const toned = signed && !neutral;
  return (
    <span className={classNames(toned && shown.gt(0) && styles.gain, toned && shown.lt(0) && styles.loss)}>
      <span className={styles.digits}>{format.amount(shown, { signed, decimals })}</span>
      {!bare && <span className={styles.unit}> {format.unitName}</span>}
    </span>
  );
}

/** An amount in a table whose heading names the unit. */
export function MoneyCell(props: Omit<MoneyProps, "bare">): ReactNode {
  return (
    <td>
      <Money bare {...props} />
    </td>
  );
}
