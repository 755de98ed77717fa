import type { LadderBand, Provenance, Rule, Rulebook } from "../../engine/rules/index.ts";

/** One line of a specification. The locales hold its label, and a phrase for each form that it takes. */
export interface Fact {
  name: string;
  /** `value` for a plain figure, or else the choice that the rulebook made. */
  form: string;
  figures?: Record<string, string | number>;
  ladder?: readonly LadderBand[];
  /** Absent where the sources are silent. */
  provenance?: Provenance;
}

const provenanceOf = ({ confidence, source }: Provenance): Provenance => ({ confidence, source });

export function figure(name: string, rule: Rule<string | number> | undefined): Fact {
  if (!rule) return { name, form: "none" };
  return { name, form: "value", figures: { value: rule.value }, provenance: provenanceOf(rule) };
}

export function choice(name: string, rule: Rule<string | boolean>): Fact {
  return { name, form: String(rule.value), provenance: provenanceOf(rule) };
}

export function phrased(name: string, form: string, rule: Provenance, figures?: Fact["figures"]): Fact {
  return { name, form, figures, provenance: provenanceOf(rule) };
}

/** What every notice of an exchange says alike, so that a rulebook holds no figure for it. */
export function standing(rules: Rulebook, name: string, figures?: Fact["figures"]): Fact {
  const [source] = rules.sources;
  const provenance: Provenance =
    source && !rules.inferred ? { confidence: "N", source } : { confidence: "C", source: "carried-over" };
  return phrased(name, rules.exchange, provenance, figures);
}

/** Nothing, where the rulebook has no such rule. */
export function optional<T>(rule: Rule<T> | undefined, fact: (rule: Rule<T>) => Fact): Fact[] {
  return rule ? [fact(rule)] : [];
}
