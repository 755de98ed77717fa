import { type ReactNode, useEffect, useRef } from "react";
import type { Reading } from "../../../course/lessons/lesson.ts";
import { Figure } from "../../../ui/explanation/figure.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Money } from "../../../ui/money.tsx";
import styles from "./bench.module.css";
import { useNotation } from "./notation.ts";

interface ReadingsProps {
  readings: Reading[];
  /** They have only now appeared, under a view that may fill the screen. */
  arrives?: boolean;
}

export function Readings({ readings, arrives }: ReadingsProps): ReactNode {
  const text = useText("learn");
  const write = useNotation();
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (arrives) row.current?.scrollIntoView({ block: "nearest" });
  }, [arrives]);
  return (
    <div ref={row} className={styles.readings}>
      {readings.map(({ id, notation, value, terms = [] }) => (
        <Figure key={id} label={text(`readings.${id}`)} terms={terms}>
          {notation === "money" || notation === "result" ? (
            <Money value={value} signed={notation === "result"} />
          ) : (
            write(notation, value)
          )}
        </Figure>
      ))}
    </div>
  );
}
