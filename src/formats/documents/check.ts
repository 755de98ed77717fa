import * as v from "valibot";
import { InputError } from "../../engine/core/index.ts";

function pathOf(issue: v.BaseIssue<unknown>): string {
  const steps = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  return steps.join("").replace(/^\./, "");
}

function codeOf(issue: v.BaseIssue<unknown>): string {
  if (issue.input === undefined) return "missing";
  return issue.type === "variant" && issue.expected !== "Object" ? "unknown-choice" : "wrong-shape";
}

/** The checked value, or an `InputError` for the first fault. `path` names a lone value's field. */
export function check<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  path = "",
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true, message: codeOf });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new InputError(issue.message, [path, pathOf(issue)].filter(Boolean).join(".").replace(".[", "["));
}
