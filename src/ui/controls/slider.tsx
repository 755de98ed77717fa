import { type ReactNode, useId } from "react";
import styles from "./slider.module.css";

interface SliderProps {
  label: string;
  value: number;
  /** The value in words, shown beside the label and spoken. */
  valueText: string;
  min: number;
  max: number;
  step?: number;
  onChange(value: number): void;
}

/** Prices and time run left to right in both languages, as on the charts. */
export function Slider({ label, valueText, onChange, ...range }: SliderProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.slider}>
      <label htmlFor={id}>{label}</label>
      <span aria-hidden>{valueText}</span>
      <input
        {...range}
        id={id}
        type="range"
        dir="ltr"
        aria-valuetext={valueText}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
    </div>
  );
}
