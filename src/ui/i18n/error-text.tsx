import { type ReactNode, Suspense } from "react";
import { type ErrorCause, errorMessage } from "./error-message.ts";
import { useText } from "./use-text.ts";

function Message({ error }: { error: ErrorCause }): ReactNode {
  const text = useText("errors");
  return errorMessage(text, error, text("wrong-shape"));
}

/** The cause of bad input, in the user's language. The messages load when the first one is needed. */
export function ErrorText({ error }: { error: ErrorCause }): ReactNode {
  return (
    <Suspense>
      <Message error={error} />
    </Suspense>
  );
}
