import type { ReactNode } from "react";
import type { Calculation } from "../../../engine/core/index.ts";
import { Figure } from "../../../ui/explanation/figure.tsx";
import { Money } from "../../../ui/money.tsx";
import styles from "./holding.module.css";

/** A named result, with its working. */
export function ResultLine({ label, result }: { label: string; result: Calculation }): ReactNode {
  return (
    <div className={styles.own}>
      <Figure label={label} terms={[result]}>
        <Money signed decimals={0} value={result.value} />
      </Figure>
    </div>
  );
}
