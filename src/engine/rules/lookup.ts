import { InputError, type JalaliDate } from "../core/index.ts";
import { RULEBOOKS } from "./all.ts";
import type { ImeGoods, Rulebook } from "./rulebook.ts";

export function rulebookById(id: string): Rulebook {
  const rules = RULEBOOKS.find((rulebook) => rulebook.id === id);
  if (!rules) throw new InputError("unknown-rulebook", "rulebook");
  return rules;
}

type Venue = { exchange: "tse"; date: JalaliDate } | { exchange: "ime"; goods: ImeGoods };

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

/** TSE's rules on a date. */
export function tseRulesOn(date: JalaliDate): Rulebook {
  return suggestedRulebook({ exchange: "tse", date });
}

/** The rulebooks under which the same trades and prices mean the same, this one among them. */
export function comparableRulebooks({ exchange, underlying }: Rulebook): Rulebook[] {
  return RULEBOOKS.filter((other) => other.exchange === exchange && other.underlying === underlying);
}

/** The rulebooks that an expiry or an account can run under. */
export function simulatedRulebooks(): Rulebook[] {
  return RULEBOOKS.filter(({ underlying }) => underlying.expiryModelled);
}

/** A rulebook and the later ones of its exchange. */
export function rulebooksSince({ exchange, suggested }: Rulebook): Rulebook[] {
  return RULEBOOKS.filter(
    (other) => other.exchange === exchange && (other.suggested.from ?? "") >= (suggested.from ?? ""),
  );
}
