import { type ComponentProps, type ReactNode, useId } from "react";
import type { InputError } from "../../engine/core/index.ts";
import { classNames } from "../class-names.ts";
import { ErrorText } from "../i18n/error-text.tsx";
import styles from "./field.module.css";

export interface FieldProps {
  label: string;
  /** Hides the label visually, but not from screen readers. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: InputError;
  className?: string;
}

interface ControlProps {
  id: string;
  className: string | undefined;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

type FrameProps = FieldProps & {
  /** The unit, inside the box. */
  suffix?: string;
  /** The parsed value. It floats, so that hiding it does not shift the layout during a tap. */
  echo?: string;
  children(control: ControlProps): ReactNode;
};

/** The label, box and message around any one control. */
export function Field({
  label,
  hideLabel,
  hint,
  error,
  suffix,
  echo,
  className,
  children,
}: FrameProps): ReactNode {
  const id = useId();
  return (
    <div className={classNames(styles.field, className)}>
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : styles.label}>
        {label}
      </label>
      <div className={classNames(styles.box, error && styles.invalid)}>
        {children({
          id,
          className: styles.control,
          "aria-describedby": suffix ? `${id}-unit ${id}-note` : `${id}-note`,
          "aria-invalid": Boolean(error),
        })}
        {suffix && (
          <span id={`${id}-unit`} className={styles.suffix}>
            {suffix}
          </span>
        )}
        <span aria-live="polite" className={styles.echo}>
          {echo}
        </span>
      </div>
      <p id={`${id}-note`} aria-live="polite" className={classNames(styles.note, error && styles.error)}>
        {error ? <ErrorText error={error} /> : hint}
      </p>
    </div>
  );
}

type InputFieldProps = FieldProps & ComponentProps<"input">;

/** A plain input whose text is not parsed. */
export function InputField({
  label,
  hideLabel,
  hint,
  error,
  className,
  ...input
}: InputFieldProps): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(control) => <input {...control} {...input} />}
    </Field>
  );
}
