import { type ReactNode, useState } from "react";
import { attempt, type InputError, type Provenance } from "../engine/core/index.ts";
import { ProvenanceTag } from "./explanation/provenance-tag.tsx";
import type { ErrorCause } from "./i18n/error-message.ts";
import { ErrorText } from "./i18n/error-text.tsx";
import { Notice } from "./layout/notice.tsx";

/** The engine's refusal, with the rule's confidence and source where it has one. */
export function Refusal({ error, onDismiss }: { error: ErrorCause; onDismiss?(): void }): ReactNode {
  const { confidence, source } = error.details;
  return (
    <Notice tone="error" onDismiss={onDismiss}>
      <p>
        <ErrorText error={error} />
      </p>
      {confidence && <ProvenanceTag provenance={{ confidence, source } as Provenance} />}
    </Notice>
  );
}

/** For a button whose work may be refused: the notice to show, and the way to try it. */
export function useRefusal(): [refusal: ReactNode, tryTo: (work: () => void) => void] {
  const [error, setError] = useState<InputError>();
  return [
    error && <Refusal error={error} onDismiss={() => setError(undefined)} />,
    (work) => setError(attempt(work).error),
  ];
}
