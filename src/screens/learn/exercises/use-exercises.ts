import { useEffect, useMemo, useState } from "react";
import { generate, type SeededQuestion } from "../../../course/exercises/generate.ts";
import type { Exercise } from "../../../course/exercises/problem.ts";
import {
  GENERATOR_VERSIONS,
  type GeneratorVersion,
  NEWEST_GENERATOR,
} from "../../../course/exercises/versions.ts";
import { currentParam, setParams, useParam } from "../../../platform/links/location.ts";
import { today } from "../../../platform/today.ts";

/** The exercises of these questions, dated today. */
export function useExercises(questions: readonly SeededQuestion[]): Exercise[] {
  return useMemo(() => questions.map((question) => generate(question, today())), [questions]);
}

const VERSION_PARAM = "generator";

/** The link's parameter for the newest generators. */
export const NEWEST_IN_LINK = { [VERSION_PARAM]: String(NEWEST_GENERATOR) };

export function setLinkedVersion(version: string): void {
  setParams({ [VERSION_PARAM]: version });
}

/**
 * The generators' version that the link names. A link that came with the parameter `fixedBy` but names no
 * version is older than versions, and keeps the first one's questions.
 */
export function useLinkedVersion(fixedBy: string): GeneratorVersion {
  const linked = useParam(VERSION_PARAM);
  const [unnamed] = useState((): GeneratorVersion => (currentParam(fixedBy) === null ? NEWEST_GENERATOR : 1));
  const version = GENERATOR_VERSIONS.find((known) => String(known) === linked) ?? unnamed;
  useEffect(() => {
    if (linked !== String(version)) setLinkedVersion(String(version));
  }, [linked, version]);
  return version;
}
