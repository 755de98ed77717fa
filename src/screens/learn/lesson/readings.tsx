import { type ReactNode, useEffect, useRef } from "react";
import type { LessonReading } from "../../../course/lessons/lesson.ts";
import { dec } from "../../../engine/core/index.ts";
import { Figure } from "../../../ui/explanation/figure.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Money } from "../../../ui/money.tsx";
import styles from "./experiment-view.module.css";
import { useNotation } from "./notation.ts";

interface ReadingsProps {
  readings: LessonReading[];
  /** Scrolls the readings into view, since the view above may fill the screen. */
  scrollOnMount?: boolean;
}

export function Readings({ readings, scrollOnMount }: ReadingsProps): ReactNode {
  const text = useText("learn");
  const formatAs = useNotation();
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (scrollOnMount) row.current?.scrollIntoView({ block: "nearest" });
  }, [scrollOnMount]);
  return (
    <div ref={row} className={styles.readings}>
      {readings.map(({ id, notation, value, terms = [] }) => (
        <Figure key={id} label={text(`readings.${id}`)} terms={terms}>
          {notation === "money" || notation === "result" ? (
            <Money value={dec(value)} signed={notation === "result"} />
          ) : (
            formatAs(notation, value)
          )}
        </Figure>
      ))}
    </div>
  );
}
