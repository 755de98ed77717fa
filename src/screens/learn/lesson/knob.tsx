import type { ReactNode } from "react";
import type { Control } from "../../../course/lessons/lesson.ts";
import type { Scene } from "../../../course/lessons/scene.ts";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { Slider } from "../../../ui/controls/slider.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import styles from "./bench.module.css";
import { useNotation } from "./notation.ts";

interface KnobProps {
  control: Control;
  scene: Scene;
  onMove(scene: Scene): void;
}

export function Knob({ control, scene, onMove }: KnobProps): ReactNode {
  const text = useText("learn");
  const write = useNotation();
  const label = text(`controls.${control.id}.label`);
  if (control.kind === "choice") {
    return (
      <Segmented
        label={label}
        value={control.get(scene)}
        choices={control.options.map((value) => ({ value, label: text(`controls.${control.id}.${value}`) }))}
        className={control.options.length <= 2 ? styles.short : undefined}
        onChange={(value) => onMove(control.set(scene, value))}
      />
    );
  }
  const { min, max, step, notation } = control;
  const value = control.get(scene);
  return (
    <Slider
      {...{ label, value, min, max, step }}
      valueText={write(notation, value)}
      onChange={(next) => onMove(control.set(scene, next))}
    />
  );
}
