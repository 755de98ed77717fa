import { InputError, type JalaliDate } from "../core/index.ts";
import { RULEBOOKS } from "./all.ts";
import type { Rulebook } from "./rulebook.ts";

export function rulebookById(id: string): Rulebook {
  const rules = RULEBOOKS.find((rulebook) => rulebook.id === id);
  if (!rules) throw new InputError("unknown-rulebook", "rulebook");
  return rules;
}

type Venue = { exchange: "tse"; date: JalaliDate } | { exchange: "ime"; goods: "saffron" | "other" };

export function suggestedRulebook(venue: Venue): Rulebook {
  const fitting = RULEBOOKS.filter(
    ({ exchange, suggested }) =>
      exchange === venue.exchange &&
      (venue.exchange === "tse" ? (suggested.from ?? "") <= venue.date : suggested.goods === venue.goods),
  );
  const latest = fitting[fitting.length - 1];
  if (!latest) throw new InputError("unknown-rulebook", "rulebook");
  return latest;
}
