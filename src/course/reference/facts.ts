import type { Basis, Rule } from "../../engine/rulebooks/rule.ts";
import type { LadderBand, Rulebook } from "../../engine/rulebooks/rulebook.ts";

/** One line of a specification. The locales hold its label, and a phrase for each form that it takes. */
export interface Fact {
  name: string;
  /** `value` for a plain figure, or else the choice that the rulebook made. */
  form: string;
  figures?: Record<string, string | number>;
  ladder?: readonly LadderBand[];
  /** Absent where the sources are silent. */
  basis?: Basis;
}

const basisOf = ({ mark, source }: Basis): Basis => ({ mark, source });

export function figure(name: string, rule: Rule<string | number> | undefined): Fact {
  if (!rule) return { name, form: "none" };
  return { name, form: "value", figures: { value: rule.value }, basis: basisOf(rule) };
}

export function choice(name: string, rule: Rule<string | boolean>): Fact {
  return { name, form: String(rule.value), basis: basisOf(rule) };
}

export function phrased(name: string, form: string, rule: Basis, figures?: Fact["figures"]): Fact {
  return { name, form, figures, basis: basisOf(rule) };
}

/** What every notice of an exchange says alike, so that a rulebook holds no figure for it. */
export function standing(rules: Rulebook, name: string, figures?: Fact["figures"]): Fact {
  const [source] = rules.sources;
  const basis: Basis =
    source && !rules.inferred ? { mark: "N", source } : { mark: "C", source: "carried-over" };
  return phrased(name, rules.exchange, basis, figures);
}

/** Nothing, where the rulebook has no such rule. */
export function optional<T>(rule: Rule<T> | undefined, fact: (rule: Rule<T>) => Fact): Fact[] {
  return rule ? [fact(rule)] : [];
}
