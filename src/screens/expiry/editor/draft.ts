import { useState } from "react";
import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { attempt, type InputError } from "../../../engine/core/index.ts";
import { readExpiry } from "../../../formats/documents/expiry.ts";

/** What the editor holds. While it has a fault, the stage keeps the last good scenario. */
export interface Draft {
  expiry: ExpiryScenario;
  error?: InputError;
  edit(next: ExpiryScenario): void;
  /** The fault, if it is in this field. */
  errorAt(path: string): InputError | undefined;
}

export function useDraft(
  inForce: ExpiryScenario,
  onChange: ((expiry: ExpiryScenario) => void) | undefined,
): Draft {
  const [faulty, setFaulty] = useState<{ of: ExpiryScenario; expiry: ExpiryScenario; error: InputError }>();
  const { expiry = inForce, error } = faulty?.of === inForce ? faulty : { error: undefined };
  return {
    expiry,
    error,
    errorAt: (path) => (error?.path === path ? error : undefined),
    edit(next) {
      const checked = attempt(() => readExpiry(next));
      setFaulty(checked.error && { of: inForce, expiry: next, error: checked.error });
      if (checked.value) onChange?.(checked.value);
    },
  };
}
