import { carriedOver, type Rule } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";

const PARTS = ["contract", "trading", "margin", "fees", "expiry", "limits"] as const;

type Changes = Pick<Rulebook, "id" | "sources" | "inferred" | "suggested"> &
  Partial<Pick<Rulebook, "underlying">> & { [Name in (typeof PARTS)[number]]?: Partial<Rulebook[Name]> };

/**
 * A rulebook that states only its differences from `base`. An inherited rule stays "printed" only if the
 * text that prints it is among the new rulebook's own sources. Setting a rule to `undefined` drops it.
 */
export function builtOn(base: Rulebook, changes: Changes): Rulebook {
  const inherited = (rule: Rule<unknown>): Rule<unknown> =>
    rule.confidence === "N" && !changes.sources.includes(rule.source) ? carriedOver(rule.value) : rule;
  const parts = PARTS.map((part) => {
    const kept = Object.entries(base[part]).map(([name, rule]) => [
      name,
      Array.isArray(rule) ? rule.map(inherited) : rule && inherited(rule),
    ]);
    return [part, { ...Object.fromEntries(kept), ...changes[part] }];
  });
  return { ...base, ...changes, ...Object.fromEntries(parts) };
}
