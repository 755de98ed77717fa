import { InputError, type JalaliDate } from "../core/index.ts";
import { RULEBOOKS } from "./all.ts";
import { FEE_NAMES, type FeeRates, type Rulebook } from "./rulebook.ts";

/** The rulebook that a document names, with the document's own fee rates in place of the usual ones. */
export function rulesOf({ rulebook, feeRates }: { rulebook: string; feeRates?: FeeRates }): Rulebook {
  const rules = RULEBOOKS.find(({ id }) => id === rulebook);
  if (!rules) throw new InputError("unknown-rulebook", "rulebook");
  if (!feeRates) return rules;
  const fees = { ...rules.fees };
  for (const name of FEE_NAMES) {
    const value = feeRates[name];
    if (value !== undefined) fees[name] = { value, confidence: "C", source: "user" };
  }
  return { ...rules, fees };
}

type Market = { exchange: "tse"; date: JalaliDate } | { exchange: "ime"; goods: "saffron" | "other" };

export function suggestedRulebook(market: Market): Rulebook {
  const fitting = RULEBOOKS.filter(
    ({ exchange, suggested }) =>
      exchange === market.exchange &&
      (market.exchange === "tse" ? (suggested.from ?? "") <= market.date : suggested.goods === market.goods),
  );
  const latest = fitting[fitting.length - 1];
  if (!latest) throw new InputError("unknown-rulebook", "rulebook");
  return latest;
}
