import {
  type Amount,
  type Calculation,
  CONVENTION,
  given,
  type Provenance,
  type RuleSource,
} from "../core/index.ts";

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

/** Another rulebook's figure, assumed to hold here too. */
export function carriedOver<const T>(value: T): Rule<T> {
  return { value, confidence: "C", source: "carried-over" };
}

/** A rule's fraction, as a term of an explanation. */
export function ruleRatio(key: string, rule: Rule<Amount>): Calculation {
  return given({ key, unit: "ratio", provenance: rule }, rule.value);
}
