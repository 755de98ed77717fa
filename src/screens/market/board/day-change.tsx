import type { ReactNode } from "react";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import styles from "../../../ui/money.module.css";

/** In whole per cent, since an option moves by tens of them in a day. */
export function DayChange({ value }: { value: number }): ReactNode {
  const format = useFormat();
  const tone = Math.abs(value) < 0.005 ? undefined : value > 0 ? styles.gain : styles.loss;
  return <span className={tone}>{format.percent(value, { decimals: 0, signed: true })}</span>;
}
