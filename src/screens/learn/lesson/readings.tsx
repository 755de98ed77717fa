import type { ReactNode } from "react";
import type { Reading } from "../../../course/lessons/lesson.ts";
import { Figure, Figures } from "../../../ui/explanation/figure.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Money } from "../../../ui/money.tsx";
import { useNotation } from "./notation.ts";

export function Readings({ readings }: { readings: Reading[] }): ReactNode {
  const text = useText("learn");
  const write = useNotation();
  return (
    <Figures>
      {readings.map(({ id, notation, value, terms = [] }) => (
        <Figure key={id} label={text(`readings.${id}`)} terms={terms}>
          {notation === "money" || notation === "result" ? (
            <Money value={value} signed={notation === "result"} />
          ) : (
            write(notation, value)
          )}
        </Figure>
      ))}
    </Figures>
  );
}
