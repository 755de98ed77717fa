import type { ReactNode } from "react";
import { dec, type Numeric } from "../engine/core/index.ts";
import { useFormat } from "./i18n/use-format.ts";
import styles from "./money.module.css";

/** A return, with its sign and colour. */
export function Return({ value }: { value: Numeric }): ReactNode {
  const format = useFormat();
  const shown = dec(value).toDecimalPlaces(dec(value).abs().gte(1) ? 2 : 3);
  return (
    <span className={shown.isZero() ? undefined : styles[shown.gt(0) ? "gain" : "loss"]}>
      {format.percent(shown, { signed: true })}
    </span>
  );
}
