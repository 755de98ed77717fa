import type { Provenance } from "../../engine/core/index.ts";
import type { LadderBand, Rule, Rulebook } from "../../engine/rules/index.ts";

/** One line of a specification. The locales hold its label, and a phrase for each form that it takes. */
export interface Fact {
  name: string;
  /** `value` for a plain figure; otherwise the rulebook's chosen option. */
  form: string;
  figures?: Record<string, string | number>;
  ladder?: readonly LadderBand[];
  /** Absent if no source states the fact. */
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

export function factWithForm(name: string, form: string, rule: Provenance, figures?: Fact["figures"]): Fact {
  return { name, form, figures, provenance: provenanceOf(rule) };
}

/** A fact common to all of an exchange's notices, which rulebooks therefore do not store. */
export function exchangeWide(rules: Rulebook, name: string, figures?: Fact["figures"]): Fact {
  const [source] = rules.sources;
  const provenance: Provenance =
    source && !rules.inferred ? { confidence: "N", source } : { confidence: "C", source: "carried-over" };
  return factWithForm(name, rules.exchange, provenance, figures);
}

export function optional<T>(rule: Rule<T> | undefined, fact: (rule: Rule<T>) => Fact): Fact[] {
  return rule ? [fact(rule)] : [];
}
