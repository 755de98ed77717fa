import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { attempt, type InputError } from "../../engine/core/index.ts";
import { Field, type FieldProps } from "./field.tsx";

export interface ValueProps<T> extends FieldProps {
  /** `undefined` shows an empty field. */
  value: T | undefined;
  /** May throw an `InputError` to refuse the value; the field then shows its message. */
  onChange(value: T): void;
  /** Makes the field optional: called when it is emptied. */
  onClear?(): void;
  placeholder?: string;
  disabled?: boolean;
}

interface ParsedFieldProps<T> extends ValueProps<T> {
  /** Throws an `InputError` on bad text. */
  read(text: string): T;
  write(value: T): string;
  suffix?: string;
  inputMode?: "decimal" | "numeric" | "text";
  dir?: "ltr" | "auto";
}

/** What is being typed, and the value in force when it was. */
interface Draft {
  text: string;
  inForce: string;
  error?: InputError;
}

/**
 * Leaves the text alone while it is typed, so the caret stays still, and passes on each good value.
 * Bad text stays, with its cause, until it is mended or the value changes from elsewhere.
 */
export function ParsedField<T>(props: ParsedFieldProps<T>): ReactNode {
  const {
    value,
    onChange,
    onClear,
    read,
    write,
    placeholder,
    disabled,
    inputMode,
    dir = "ltr",
    ...field
  } = props;
  const { t } = useTranslation();
  const [typed, setTyped] = useState<Draft>();
  const [focused, setFocused] = useState(false);
  const inForce = value === undefined ? "" : write(value);
  if (typed && !focused && (!typed.error || typed.inForce !== inForce)) setTyped(undefined);

  function take(text: string): void {
    const { error } = attempt(() => (onClear && text.trim() === "" ? onClear() : onChange(read(text))));
    setTyped({ text, inForce, error });
  }

  const reworded = typed && !typed.error && inForce !== "" && typed.text !== inForce;
  const understood = reworded && t("field.understood", { text: inForce, unit: field.suffix ?? "" });
  return (
    <Field {...field} error={typed?.error ?? field.error} echo={understood || undefined}>
      {(control) => (
        <input
          {...control}
          dir={dir}
          inputMode={inputMode}
          autoComplete="off"
          spellCheck={false}
          placeholder={placeholder}
          disabled={disabled}
          value={typed?.text ?? inForce}
          onChange={(event) => take(event.target.value)}
          onFocus={() => setFocused(true)}
          onBlur={() => setFocused(false)}
          onKeyDown={(event) => {
            if (event.key === "Enter" && !typed?.error) setTyped(undefined);
          }}
        />
      )}
    </Field>
  );
}
