import { addDays, daysBetween, InputError, type JalaliDate } from "../core/index.ts";
import { fullName, type OptionTerms, spellingKey } from "../instruments/index.ts";
import { BUILT_IN_BOARDS, boardOf, expiriesOf } from "../market/index.ts";
import { rulesOf, suggestedRulebook } from "../rules/index.ts";
import { practiceBoard } from "./board-changes.ts";
import { emptyStrategy } from "./catalogue/apply.ts";
import { withNewLeg } from "./edits.ts";
import { legFor } from "./quoted-trades.ts";
import type { Strategy } from "./strategy.ts";

/** What a contract's name tells. Only IME's symbols leave the underlying out. */
export interface NamedContract extends OptionTerms {
  underlying?: string;
  expiry?: JalaliDate;
}

const PRACTICE_DAYS = 30;

function listedOn(strategy: Strategy, { type, strike, expiry }: NamedContract) {
  return boardOf(strategy).contracts.find(
    (listed) =>
      listed.type === type && listed.strike === strike && listed.expiry === (expiry ?? listed.expiry),
  );
}

function belongsTo(strategy: Strategy, named: NamedContract): boolean {
  const own = strategy.underlying.name;
  if (named.expiry && named.expiry < strategy.date) return false;
  if (!named.underlying) return rulesOf(strategy).suggested.goods === "saffron";
  if (spellingKey(fullName(named.underlying)) === spellingKey(own)) return true;
  return own !== "" && named.underlying.endsWith(` ${own}`);
}

function boardFor(named: NamedContract, like: Strategy): Strategy {
  const builtIn = BUILT_IN_BOARDS.map(emptyStrategy).find(
    (empty) =>
      belongsTo(empty, named) &&
      (!named.expiry || expiriesOf(boardOf(empty).contracts).includes(named.expiry)),
  );
  if (builtIn) return builtIn;
  const { underlying: name = "", strike: price, expiry } = named;
  if (!expiry) throw new InputError("contract-of-another-board");
  const date = addDays(expiry, -PRACTICE_DAYS);
  const rulebook = suggestedRulebook({ exchange: "tse", date }).id;
  const board = practiceBoard({ rulebook, name, price, date, days: daysBetween(date, expiry) }, like);
  return { ...board, board: { kind: "practice", expiry } };
}

/**
 * The position with one more long contract. One of another underlying cannot join it, and starts
 * afresh: on its own built-in board, or else on a practice board priced at its strike.
 */
export function withNamedLeg(
  strategy: Strategy,
  named: NamedContract,
): { strategy: Strategy; afresh: boolean } {
  const afresh = !belongsTo(strategy, named);
  const home = afresh ? boardFor(named, strategy) : strategy;
  const contract = listedOn(home, named) ?? {
    type: named.type,
    strike: named.strike,
    size: rulesOf(home).contract.size.value,
    expiry: named.expiry ?? expiriesOf(boardOf(home).contracts)[0] ?? home.date,
  };
  return { strategy: withNewLeg(home, legFor(home, contract, "long", 1)), afresh };
}
