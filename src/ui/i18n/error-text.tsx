import { type ReactNode, Suspense } from "react";
import type { InputError } from "../../engine/core/index.ts";
import { useText } from "./use-text.ts";

export type ErrorCause = Pick<InputError, "code" | "details">;

function Message({ error }: { error: ErrorCause }): ReactNode {
  const text = useText("errors");
  return text(error.code, {
    replace: error.details,
    context: error.details.context,
    defaultValue: text("wrong-shape"),
  });
}

/** The cause of bad input, in the user's language. The messages load when the first one is needed. */
export function ErrorText({ error }: { error: ErrorCause }): ReactNode {
  return (
    <Suspense>
      <Message error={error} />
    </Suspense>
  );
}
