import * as v from "valibot";
import { InputError, within } from "../../engine/core/index.ts";
import { check } from "../../formats/documents/check.ts";
import { type AnyDocument, readDocument, readEnvelope } from "../../formats/documents/document.ts";
import { expiryFormat } from "../../formats/documents/expiry.ts";
import * as field from "../../formats/documents/fields.ts";
import { strategyFormat } from "../../formats/documents/strategy.ts";
import { EXERCISE_KINDS } from "../exercises/catalogue.ts";
import { checkExample, type TeacherExample } from "../exercises/teacher-example.ts";
import { lessonsField, MAX_QUESTIONS, scoreField, sittingField, subsetField } from "../progress/format.ts";
import { type Assignment, type AssignmentResult, questionCount } from "./assignment.ts";

export const MAX_EXAMPLES = 10;

export const questionCountField = v.pipe(field.countField, v.maxValue(MAX_QUESTIONS, "too-many-questions"));

const assignmentSchema = v.object({
  kind: v.literal("assignment"),
  version: v.literal(1),
  title: v.optional(field.textField, ""),
  note: v.optional(field.textField, ""),
  lessons: v.optional(lessonsField, []),
  kinds: v.optional(subsetField(EXERCISE_KINDS), []),
  examples: v.optional(
    v.pipe(
      v.array(v.object({ title: v.optional(field.textField, ""), document: v.unknown() })),
      v.maxLength(MAX_EXAMPLES, "too-many-examples"),
    ),
    [],
  ),
  count: v.optional(questionCountField, 10),
  passMark: v.optional(scoreField, 70),
  feedback: v.optional(field.flagField, true),
});

const resultSchema = v.object({
  kind: v.literal("result"),
  version: v.picklist([1, 2]),
  assignment: v.unknown(),
  lessons: v.optional(lessonsField, []),
  sitting: v.omit(sittingField, ["of", "best"]),
});

/**
 * Reads a position or an expiry scenario. A position's board is dropped to keep links short, and what it
 * carries from earlier trades because a question cannot show that.
 */
export function readExample(input: unknown): TeacherExample["document"] {
  const { kind } = readEnvelope(input);
  if (kind !== "strategy" && kind !== "expiry") throw new InputError("example-wrong-kind", "kind");
  const document =
    kind === "expiry" ? readDocument(expiryFormat, input) : readDocument(strategyFormat, input);
  checkExample(document);
  if (document.kind === "expiry") return document;
  const { board: _board, carried: _carried, ...position } = document;
  return { ...position, version: 1 };
}

function checkAssignment(input: AnyDocument): Assignment {
  const assignment = check(assignmentSchema, input);
  const examples = assignment.examples.map(({ title, document }, index) => ({
    title,
    document: within(`examples[${index}].document`, () => readExample(document)),
  }));
  return { ...assignment, examples };
}

export function readAssignment(input: unknown): Assignment {
  return readDocument({ kind: "assignment", version: 1, check: checkAssignment }, input);
}

function checkResult(input: AnyDocument): AssignmentResult {
  const result = check(resultSchema, input);
  const assignment = within("assignment", () => readAssignment(result.assignment));
  if (result.sitting.answers.length > questionCount(assignment)) {
    throw new InputError("more-answers-than-questions", "sitting.answers");
  }
  return { ...result, assignment };
}

export function readResult(input: unknown): AssignmentResult {
  if (readEnvelope(input).kind !== "result") throw new InputError("not-a-result", "kind");
  return readDocument({ kind: "result", version: 2, check: checkResult }, input);
}
