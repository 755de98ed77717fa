import type { ReactNode } from "react";
import type { InputError } from "../../../engine/core/index.ts";
import type { SkippedRow } from "../../../engine/market/index.ts";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { InvalidCell } from "../skipped-rows.tsx";

/** Why a file was refused and, where every row was bad, what was wrong with the first. */
export function LoadError({ error }: { error: InputError }): ReactNode {
  const { reason, field, value } = error.details as Partial<SkippedRow>;
  return (
    <>
      <ErrorText error={error} /> {reason && <ErrorText error={{ code: reason, details: {} }} />}{" "}
      <InvalidCell field={field} value={value} />
    </>
  );
}
