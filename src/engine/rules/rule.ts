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

/** An earlier rulebook's figure, assumed to hold still. */
function carriedOver<T>(rule: Rule<T>): Rule<T> {
  return { value: rule.value, confidence: "C", source: "carried-over" };
}

/** A part of an earlier rulebook, with the named rules carried over. */
export function withCarriedOver<Name extends string, Part extends Record<Name, Rule<unknown>>>(
  part: Part,
  names: readonly Name[],
): Part {
  return { ...part, ...Object.fromEntries(names.map((name) => [name, carriedOver(part[name])])) };
}

/** A rule's fraction, as a term of an explanation. */
export function ruleRatio(key: string, rule: Rule<Amount>): Calculation {
  return given({ key, unit: "ratio", provenance: rule }, rule.value);
}
