import { useState } from "react";
import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { attempt, type InputError } from "../../../engine/core/index.ts";
import { readExpiry, writeExpiry } from "../../../formats/documents/expiry.ts";
import type { ChangeOptions } from "../../../platform/persistence/use-undo.ts";

/** The scenario being edited. While it is invalid, the stage shows the last valid one. */
export interface ScenarioDraft {
  expiry: ExpiryScenario;
  error?: InputError;
  edit(next: ExpiryScenario, options?: ChangeOptions): void;
  /** The error, if it is in this field. */
  errorAt(path: string): InputError | undefined;
}

export function useScenarioDraft(
  current: ExpiryScenario,
  onChange: ((expiry: ExpiryScenario, options?: ChangeOptions) => void) | undefined,
): ScenarioDraft {
  const [invalid, setInvalid] = useState<{ of: ExpiryScenario; expiry: ExpiryScenario; error: InputError }>();
  const { expiry = current, error } = invalid?.of === current ? invalid : { error: undefined };
  return {
    expiry,
    error,
    errorAt: (path) => (error?.path === path ? error : undefined),
    edit(next, options) {
      const checked = attempt(() => readExpiry(writeExpiry(next)));
      setInvalid(checked.error && { of: current, expiry: next, error: checked.error });
      if (checked.value) onChange?.(checked.value, options);
    },
  };
}
