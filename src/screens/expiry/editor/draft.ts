import { useState } from "react";
import { attempt, type InputError } from "../../../engine/errors.ts";
import type { Expiry } from "../../../engine/expiry/expiry.ts";
import { readExpiry } from "../../../formats/documents/expiry.ts";

/** What the editor holds. While it has a fault, the stage keeps the last good scenario. */
export interface Draft {
  expiry: Expiry;
  error?: InputError;
  edit(next: Expiry): void;
  /** The fault, if it is in this field. */
  errorAt(path: string): InputError | undefined;
}

export function useDraft(inForce: Expiry, onChange: ((expiry: Expiry) => void) | undefined): Draft {
  const [faulty, setFaulty] = useState<{ of: Expiry; expiry: Expiry; error: InputError }>();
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
