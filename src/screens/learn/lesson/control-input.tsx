import type { ReactNode } from "react";
import type { ExperimentState } from "../../../course/lessons/experiment-state.ts";
import type { Control } from "../../../course/lessons/lesson.ts";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { Slider } from "../../../ui/controls/slider.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import styles from "./experiment-view.module.css";
import { useNotation } from "./notation.ts";

interface ControlInputProps {
  control: Control;
  state: ExperimentState;
  onChange(state: ExperimentState): void;
}

export function ControlInput({ control, state, onChange }: ControlInputProps): ReactNode {
  const text = useText("learn");
  const formatAs = useNotation();
  const label = text(`controls.${control.id}.label`);
  if (control.kind === "choice") {
    return (
      <Segmented
        label={label}
        value={control.get(state)}
        choices={control.options.map((value) => ({ value, label: text(`controls.${control.id}.${value}`) }))}
        className={control.options.length <= 2 ? styles.short : undefined}
        onChange={(value) => onChange(control.set(state, value))}
      />
    );
  }
  const { min, max, step, notation } = control;
  const value = control.get(state);
  return (
    <Slider
      {...{ label, value, min, max, step }}
      valueText={formatAs(notation, value)}
      onChange={(next) => onChange(control.set(state, next))}
    />
  );
}
