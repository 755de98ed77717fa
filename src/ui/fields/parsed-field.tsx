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
}

interface ParsedFieldProps<T> extends ValueProps<T> {
  /** Throws an `InputError` on bad text. */
  read(text: string): T;
  write(value: T): string;
  suffix?: string;
  inputMode?: "decimal" | "numeric" | "text";
  dir?: "ltr" | "auto";
}

/** The text being typed, and the formatted value at that moment. */
interface TypedInput {
  text: string;
  formatted: string;
  error?: InputError;
}

/**
 * Reports each valid value without reformatting the text, so that the caret does not jump. Invalid text
 * stays, with its error, until it is corrected or the value changes from outside.
 */
export function ParsedField<T>(props: ParsedFieldProps<T>): ReactNode {
  const { value, onChange, onClear, read, write, placeholder, inputMode, dir = "ltr", ...field } = props;
  const { t } = useTranslation();
  const [typed, setTyped] = useState<TypedInput>();
  const [focused, setFocused] = useState(false);
  const formatted = value === undefined ? "" : write(value);
  if (typed && !focused && (!typed.error || typed.formatted !== formatted)) setTyped(undefined);

  function applyText(text: string): void {
    const { error } = attempt(() => (onClear && text.trim() === "" ? onClear() : onChange(read(text))));
    setTyped({ text, formatted, error });
  }

  const reworded = typed && !typed.error && formatted !== "" && typed.text !== formatted;
  const understood = reworded && t("field.understood", { text: formatted, unit: field.suffix ?? "" });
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
          value={typed?.text ?? formatted}
          onChange={(event) => applyText(event.target.value)}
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
