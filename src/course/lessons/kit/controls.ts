import type { ChoiceControl, Notation, RangeControl } from "../lesson.ts";

export type ControlRange = readonly [min: number, max: number, step: number];

export function range<S>(
  id: string,
  notation: Notation,
  [min, max, step]: ControlRange,
  access: Pick<RangeControl<S>, "get" | "set">,
): RangeControl<S> {
  return { kind: "range", id, notation, min, max, step, ...access };
}

export function choice<S, const T extends string>(
  id: string,
  options: readonly T[],
  access: { get(state: S): T; set(state: S, value: T): S },
): ChoiceControl<S> {
  return { kind: "choice", id, options, ...access };
}

export function edited<S extends { document: object }>(state: S, change: Partial<S["document"]>): S {
  return { ...state, document: { ...state.document, ...change } };
}
