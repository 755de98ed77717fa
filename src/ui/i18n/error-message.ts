import type { InputError } from "../../engine/core/index.ts";
import type { Text } from "./use-text.ts";

export type ErrorCause = Pick<InputError, "code" | "details">;

/** The cause of bad input. `text` reads the `errors` namespace, and `fallback` stands for an unknown code. */
export function errorMessage(text: Text, { code, details }: ErrorCause, fallback: string): string {
  return text(code, { replace: details, context: details.context, defaultValue: fallback });
}
