import * as v from "valibot";
import { check } from "../../formats/documents/check.ts";
import { readDocument } from "../../formats/documents/document.ts";
import * as field from "../../formats/documents/fields.ts";
import { SKILLS } from "../exercises/catalogue.ts";
import { MISTAKES } from "../exercises/mistakes.ts";
import { MAX_SEED } from "../exercises/rng.ts";
import { GENERATOR_VERSIONS } from "../exercises/versions.ts";
import { LESSONS } from "../lessons/catalogue.ts";
import { MAX_MISTAKES, MAX_SITTINGS, type Progress, RECENT_ANSWERS } from "./progress.ts";

export const MAX_QUESTIONS = 50;
export const MAX_NAME = 80;
const MAX_ANSWER_PARTS = 8;

function listOf<Item extends v.GenericSchema>(item: Item, most: number) {
  return v.pipe(v.array(item), v.maxLength(most, "list-too-long"));
}

/** A subset of `ids`, deduplicated and in their order. */
export function subsetField<const Id extends string>(ids: readonly Id[]) {
  return v.pipe(
    v.array(v.picklist(ids, "unknown-course-part")),
    v.transform((chosen) => ids.filter((id) => chosen.includes(id))),
  );
}

export const lessonsField = subsetField(LESSONS.map(({ id }) => id));
export const scoreField = v.pipe(field.wholeField, v.maxValue(100, "score-too-large"));

export const sittingField = v.object({
  of: field.textField,
  name: v.pipe(field.textField, v.maxLength(MAX_NAME, "text-too-long")),
  seed: v.pipe(
    v.number("not-a-number"),
    v.integer("not-whole"),
    v.minValue(0, "negative"),
    v.maxValue(MAX_SEED, "wrong-shape"),
  ),
  generator: v.optional(v.picklist(GENERATOR_VERSIONS, "newer-version")),
  attempt: field.countField,
  answers: listOf(
    listOf(v.pipe(v.number("not-a-number"), v.finite("not-a-number")), MAX_ANSWER_PARTS),
    MAX_QUESTIONS,
  ),
  finished: v.optional(field.dateField),
  best: v.optional(scoreField),
});

const skillRecord = v.pipe(
  v.object({
    answered: field.countField,
    right: field.wholeField,
    recent: listOf(field.flagField, RECENT_ANSWERS),
    passes: field.wholeField,
    due: field.dateField,
  }),
  v.check(({ answered, right }) => right <= answered, "wrong-shape"),
);

const schema = v.object({
  kind: v.literal("progress"),
  version: v.picklist([1, 2]),
  lessons: v.optional(lessonsField, []),
  skills: v.optional(v.record(v.picklist(SKILLS, "unknown-course-part"), skillRecord), {}),
  mistakes: v.optional(listOf(v.picklist(MISTAKES, "unknown-course-part"), MAX_MISTAKES), []),
  sittings: v.optional(listOf(sittingField, MAX_SITTINGS), []),
});

export function readProgress(input: unknown): Progress {
  return readDocument<Progress>(
    { kind: "progress", version: 2, check: (document) => check(schema, document) },
    input,
  );
}
