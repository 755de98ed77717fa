import { CONVENTION, type Provenance, type RuleSource } from "../core/index.ts";

export interface Rule<T> extends Provenance {
  value: T;
}

export function printed<const T>(value: T, source: RuleSource): Rule<T> {
  return { value, confidence: "N", source };
}

export function inferred<const T>(value: T, source: RuleSource): Rule<T> {
  return { value, confidence: "B", source };
}

export function reported<const T>(value: T): Rule<T> {
  return { value, confidence: "U", source: "reports" };
}

export function convention<const T>(value: T): Rule<T> {
  return { value, ...CONVENTION };
}

/** An earlier rulebook's figure, assumed to hold still. */
export function carriedOver<T>(rule: Rule<T>): Rule<T> {
  return { value: rule.value, confidence: "C", source: "carried-over" };
}
