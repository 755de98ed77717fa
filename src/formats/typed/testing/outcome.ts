import { attempt } from "../../../engine/core/index.ts";

/** A parser's result for a text, or its error code. */
export function outcome(read, text) {
  const { value, error } = attempt(() => read(text));
  return error ? error.code : value;
}
