import {
  type Amount,
  type Calculation,
  difference,
  given,
  larger,
  type Numeric,
  product,
  smaller,
  sum,
} from "../core/index.ts";
import { signedIntrinsic, signOf } from "../instruments/index.ts";
import { type Rulebook, rulesOf } from "../rules/index.ts";
import { type OptionLeg, optionLegs, type Strategy } from "../strategies/index.ts";
import { closeValue, contractMargin, type Margin, minimumMargin } from "./contract-margin.ts";
import { type HeldOption, type MarginGroup, marginGroups } from "./offsets.ts";

export interface MarkedOption extends HeldOption {
  close: Amount;
}

type Group<Kind = string> = MarginGroup<MarkedOption> & { kind: Kind };
type Pair = Omit<Margin, "minimum">;

function spreadMargin(rules: Rulebook, { short, long, provenance }: Group<"spread">, price: Numeric): Pair {
  // What the written leg is worth when the bought one only begins to pay is the most the pair can lose.
  if (signedIntrinsic(short, long.strike).lte(0)) {
    const nothing = given({ key: "margin.betterStrike", provenance }, 0);
    return { initial: nothing, required: nothing };
  }
  const written = given("margin.writtenStrike", short.strike);
  const bought = given("margin.boughtStrike", long.strike);
  const cap = product("margin.spreadCap", [
    short.type === "call"
      ? difference("margin.strikeGap", bought, written)
      : difference("margin.strikeGap", written, bought),
    given({ key: "margin.size", unit: "shares" }, short.size),
  ]);
  const { initial, required } = contractMargin(rules, short, price);
  const capped = (term: Calculation): Calculation =>
    smaller({ key: "margin.perSpread", provenance }, [term, cap]);
  return { initial: capped(initial), required: capped(required) };
}

function straddleMargin(
  rules: Rulebook,
  { short, put, provenance }: Group<"straddle">,
  price: Numeric,
): Pair {
  const ofCall = contractMargin(rules, short, price);
  const ofPut = contractMargin(rules, put, price);
  const heavier = larger("margin.heavierLeg", [ofCall.required, ofPut.required]);
  const callWins = heavier.winner === 0;
  const otherClose = closeValue(rules, callWins ? put : short, "margin.otherClose");
  return {
    initial: { ...(callWins ? ofCall : ofPut).initial, key: "margin.heavierInitial" },
    required: sum({ key: "margin.perStraddle", provenance }, [heavier, otherClose]),
  };
}

function unitMargin(rules: Rulebook, group: Group, price: Numeric): Pair {
  switch (group.kind) {
    case "uncovered":
      return contractMargin(rules, group.short, price);
    case "covered-call": {
      const nothing = given({ key: "margin.sharesBlocked", provenance: group.provenance }, 0);
      return { initial: nothing, required: nothing };
    }
    case "spread":
      return spreadMargin(rules, group, price);
    case "straddle":
      return straddleMargin(rules, group, price);
  }
}

const GROUP_KEYS = {
  uncovered: "margin.uncovered",
  "covered-call": "margin.coveredCall",
  spread: "margin.spread",
  straddle: "margin.straddle",
} as const;

function groupTerm(group: Group, unit: Calculation): Calculation {
  const { kind, short, count } = group;
  return product(
    {
      key: GROUP_KEYS[kind],
      ...(kind !== "uncovered" && { provenance: group.provenance }),
      ...(kind !== "straddle" && { subject: { type: short.type, side: "short", strike: short.strike } }),
    },
    [given({ key: "margin.count", unit: "contracts" }, count), unit],
  );
}

/** The margin of options that `marginGroups` has paired, at the underlying's `price`. */
export function groupsMargin(rules: Rulebook, groups: readonly Group[], price: Numeric): Margin {
  const units = groups.map((group) => ({ group, ...unitMargin(rules, group, price) }));
  const total = (level: keyof Pair): Calculation =>
    sum(
      {
        key: `margin.${level}`,
        provenance: level === "initial" ? rules.margin.rounding : rules.margin.required,
      },
      units.length > 0
        ? units.map((unit) => groupTerm(unit.group, unit[level]))
        : [given("margin.nothingWritten", 0)],
    );
  const required = total("required");
  return { initial: total("initial"), required, minimum: minimumMargin(rules, required) };
}

/** A strategy's written contracts, paired with its bought ones and with the shares that it holds net. */
export function strategyGroups(strategy: Strategy): MarginGroup<OptionLeg & MarkedOption>[] {
  const shares = strategy.legs.reduce(
    (held, leg) => (leg.type === "underlying" ? held + signOf(leg.side) * leg.count : held),
    0,
  );
  const legs = optionLegs(strategy).map((leg) => ({ ...leg, close: leg.close ?? leg.premium }));
  return marginGroups(rulesOf(strategy), legs, shares);
}

/** Today's margin of a strategy's option legs, with the rulebook's offsets. */
export function positionMargin(strategy: Strategy): Margin {
  return groupsMargin(rulesOf(strategy), strategyGroups(strategy), strategy.underlying.price);
}
