import { type ReactNode, useId } from "react";
import { classNames } from "../class-names.ts";
import styles from "./segmented.module.css";

export interface Choice<T extends string> {
  value: T;
  label: string;
  disabled?: boolean;
}

export interface ChoiceProps<T extends string> {
  label: string;
  /** Hides the label visually, but not from screen readers. */
  hideLabel?: boolean;
  value: T;
  choices: readonly Choice<T>[];
  onChange(value: NoInfer<T>): void;
  className?: string;
}

/** One of a few choices, all in view. Native radios, so the arrow keys follow the direction. */
export function Segmented<T extends string>(props: ChoiceProps<T>): ReactNode {
  const { label, hideLabel, value, choices, onChange, className } = props;
  const group = useId();
  return (
    <fieldset className={className}>
      <legend className={hideLabel ? "visually-hidden" : styles.legend}>{label}</legend>
      <div className={styles.track}>
        {choices.map((choice) => (
          <label
            key={choice.value}
            className={classNames(styles.choice, choice.value === value && styles.chosen)}
          >
            <input
              type="radio"
              name={group}
              checked={choice.value === value}
              disabled={choice.disabled}
              onChange={() => onChange(choice.value)}
            />
            <span>{choice.label}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
