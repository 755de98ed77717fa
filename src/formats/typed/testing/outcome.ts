import { attempt } from "../../../engine/core/index.ts";

/** What a reader gives for a text: its value, or the code of its refusal. */
export function outcome(read, text) {
  const { value, error } = attempt(() => read(text));
  return error ? error.code : value;
}
