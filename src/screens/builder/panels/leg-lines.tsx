import type { ReactNode } from "react";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { LegCautions } from "../legs/leg-cautions.tsx";
import styles from "./leg-lines.module.css";
import { useWording } from "./wording.ts";

/** A position's legs, one to a line, to read and not to edit. */
export function LegLines({ strategy }: { strategy: Strategy }): ReactNode {
  const { legName, legTerms } = useWording();
  return (
    <ul className={styles.lines}>
      {strategy.legs.map((leg, index) => (
        <li key={index}>
          <b>{legName(strategy, leg)}</b> <span>{legTerms(strategy, leg)}</span>
          <LegCautions strategy={strategy} leg={leg} />
        </li>
      ))}
    </ul>
  );
}
