import type { ReactNode } from "react";
import { Field } from "../fields/field.tsx";
import type { ChoiceProps } from "./segmented.tsx";

/** A native select, for many choices. */
export function Select<T extends string>({
  value,
  choices,
  onChange,
  ...field
}: ChoiceProps<T> & { hint?: ReactNode }): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <select {...control} value={value} onChange={(event) => onChange(event.target.value as T)}>
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value} disabled={choice.disabled}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
