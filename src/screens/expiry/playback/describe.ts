import {
  type AccountCount,
  accountOf,
  type ClearingStep,
  type ClearingStepOf,
  type ExpiryScenario,
  haltedClosingOf,
  isCharge,
} from "../../../engine/clearing/index.ts";
import { dec, type Numeric, type Provenance } from "../../../engine/core/index.ts";
import type { Format } from "../../../ui/i18n/format.ts";
import type { Text } from "../../../ui/i18n/use-text.ts";
import type { ScenarioNames } from "../names.ts";

/** A step in words. */
export interface Description {
  title: string;
  /** One or two sentences, with the step's own figures. */
  text: string;
  /** The rule that it applies. */
  rule: string;
}

/** A further rule of a step, with its own badge. */
export interface RuleNote {
  text: string;
  provenance: Provenance;
}

export interface DescriptionContext {
  expiry: ExpiryScenario;
  names: ScenarioNames;
  format: Format;
  /** The `expiry-steps` namespace. */
  text: Text;
}

/** A step's translation key and interpolation values. */
type StepMessage = [key: string, values?: Record<string, unknown>];

const MAX_COVERS = 2;

function messageOf(step: ClearingStep, { expiry, names, format, text }: DescriptionContext): StepMessage {
  const { rules } = expiry;
  const market = rules.underlying.asset;
  const intoFutures = rules.expiry.procedure.value === "into-futures";
  const party = (id: string): string => format.name(names.party(id));
  const counted = (lines: readonly AccountCount[], key: string): string =>
    names.some(lines, ({ account, count }) => text(key, { name: party(account), count }));
  const ends = (giving: boolean): string => {
    const transfers = step.transfers.filter(
      ({ to, reason }) => (to === null) === giving && reason !== "trade-fee",
    );
    return names.some([...new Set(transfers.map(accountOf))], party);
  };
  const sides = { from: ends(true), to: ends(false) };
  const contracts = (count: number): string => names.quantity("contracts", count);
  const figure = step.explanation[0]?.value ?? 0;

  switch (step.kind) {
    case "positions":
      return [
        step.contracts > 0 ? "positions" : "no-positions",
        { ...sides, contracts: contracts(step.contracts) },
      ];
    case "premium": {
      const fees = step.fees === "0" ? "" : text("part.tradeFees", { fees: step.fees });
      const net = dec(step.net);
      return [
        `premium.${net.isZero() ? "even" : net.lt(0) ? "paid" : "received"}`,
        { amount: net.abs(), fees },
      ];
    }
    case "purchase":
      // Purchases and sales may cancel, or leave shares that have more than paid for themselves.
      if (step.count === 0 || dec(step.cost).times(step.count).lt(0))
        return [`purchase.${market}.netted`, { net: dec(step.cost).neg() }];
      return [
        `purchase.${market}.${step.count < 0 ? "short" : "long"}`,
        { quantity: names.quantity(market, Math.abs(step.count)), cost: dec(step.cost).abs() },
      ];
    case "price": {
      const inTheMoney = step.moneyness.filter(({ moneyness }) => moneyness === "in");
      const list = names.some(inTheMoney, ({ series }) => names.series(series));
      const verdict = text(inTheMoney.length === 0 ? "part.nonePays" : "part.pays", { list });
      const day = expiry.underlying.halted ? "halted" : step.day === 0 ? market : "cash";
      return [`price.${day}`, { price: names.price(step.price), verdict }];
    }
    case "requests": {
      const list = names.some(step.lines, ({ account, side, settlement, count }) => {
        const forCash = step.day === -1;
        const choice =
          side === "short" && settlement !== "physical" ? "agrees" : forCash ? "cashDay" : settlement;
        const delivery = rules.expiry.procedure.value === "two-days" && step.day === 0;
        const kind = intoFutures && settlement !== "cash" ? "exercise" : delivery ? "physical" : choice;
        return text(`part.request.${kind}`, { name: party(account), contracts: contracts(count) });
      });
      return [`requests.${step.day === -1 ? "cash" : rules.expiry.procedure.value}`, { list }];
    }
    case "refusal": {
      const kept = names.some(step.lines, (line) =>
        text("part.kept", { name: party(line.account), count: line.kept }),
      );
      return [`refusal.${step.reason}`, { list: counted(step.lines, "part.requestOf"), kept, figure }];
    }
    case "cover": {
      const sentences = step.lines.slice(0, MAX_COVERS).flatMap((line) =>
        (["near", "far", "cash"] as const)
          .filter((way) => line[way] > 0)
          .map((way) =>
            text(`part.cover.${way}`, {
              name: party(line.account),
              count: line[way],
              deposit: line.deposit,
            }),
          ),
      );
      const others = step.lines.length - MAX_COVERS;
      if (others > 0) sentences.push(text("part.cover.others", { count: others }));
      return [`cover.${step.side}`, { sentences: sentences.join(" "), figure }];
    }
    case "allocation":
      return [
        `allocation.${step.side === "long" ? "buyers" : step.method}`,
        {
          contracts: contracts(step.contracts),
          pool: step.pool,
          list: counted(
            step.lines.filter(({ count }) => count > 0),
            "part.assigned",
          ),
        },
      ];
    case "match": {
      const round = step.round === "delivery" && intoFutures ? "futures" : step.round;
      return [`match.${round}`, { ...sides, contracts: contracts(step.contracts) }];
    }
    case "default":
      return [`default.${market}`, { list: counted(step.lines, "part.obligationOf") }];
    case "lapse":
      return [
        `lapse.${step.moneyness === "in" ? "in" : "out"}`,
        { ...sides, contracts: contracts(step.contracts) },
      ];
    case "payment":
      return [
        `payment.${step.payment === "penalty" ? `penalty-${rules.expiry.penaltyBase.value}` : step.payment}`,
        {
          ...sides,
          ...paymentFigures(step, names),
          rate: rules.expiry.penalty.value,
          strike: names.price(strikeOf(expiry, step)),
        },
      ];
    case "futures-expiry": {
      const side = (sign: number): string =>
        names.some(
          step.lines.filter(({ count }) => count * sign > 0),
          ({ account, units }) =>
            text("part.goods", { name: party(account), goods: names.quantity("goods", Math.abs(units)) }),
        ) || text("part.others");
      return ["futures-expiry", { givers: side(-1), takers: side(1) }];
    }
    case "end": {
      const { cash, physical, defaulted, lapsed } = step;
      const outcomes = Object.entries({ cash, [market]: physical, defaulted, lapsed })
        .filter(([, count]) => count > 0)
        .map(([outcome, count]) => text(`part.outcome.${outcome}`, { count }));
      const open = contracts(cash + physical + defaulted + lapsed);
      return ["end", { open, outcomes: format.list(outcomes) || text("part.outcome.none") }];
    }
  }
}

function strikeOf({ series }: ExpiryScenario, step: ClearingStep): Numeric {
  return series.find(({ id }) => id === step.series)?.strike ?? 0;
}

function paymentFigures(
  { transfers, total, contracts, payment }: ClearingStepOf<"payment">,
  names: ScenarioNames,
): Record<string, string> {
  const amount = names.quantity(transfers[0]?.asset ?? "cash", total);
  return isCharge(payment) ? { amount } : { amount, contracts: names.quantity("contracts", contracts) };
}

export function describeStep(step: ClearingStep, context: DescriptionContext): Description {
  const [key, values] = messageOf(step, context);
  const { expiry, names, text } = context;
  const { deadline } = expiry.rules.expiry;
  // `replace` keeps a figure named like one of i18next's options from being read as one.
  const replace = { ...deadline?.value, series: names.series(step.series), ...values };
  const write = (part: keyof Description): string => text(`${key}.${part}`, { replace }).trim();
  return { title: write("title"), text: write("text"), rule: write("rule") };
}

/** The step's further rules, whose provenance differs from its own. */
export function notesOf(
  step: ClearingStep,
  { expiry, text }: Pick<DescriptionContext, "expiry" | "text">,
): RuleNote[] {
  const lastHour = expiry.underlying.halted && step.kind === "price" && haltedClosingOf(expiry);
  return lastHour ? [{ text: text("part.lastHour", lastHour.value), provenance: lastHour }] : [];
}
