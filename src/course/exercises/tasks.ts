import { dec, type Numeric, RIALS_PER_TOMAN } from "../../engine/core/index.ts";
import type { Dice } from "./dice.ts";
import type { Mistake } from "./mistakes.ts";
import { type Answer, type Keyed, type Phrase, say, type TaskOf, type Trap } from "./problem.ts";

/** What each mistake leads to. One that does not apply to this deal is left undefined. */
export type Slips<T> = Partial<Record<Mistake, T>>;

export function trapsOf<T>(slips: Slips<T>, answerOf: (slip: T) => Answer): Trap[] {
  return (Object.entries(slips) as [Mistake, T | undefined][]).flatMap(([mistake, slip]) =>
    slip === undefined ? [] : { mistake, answer: answerOf(slip) },
  );
}

/** A figure to type. Money can always be given in the wrong unit, and a result from the wrong side. */
export function figure(unit: TaskOf<"figure">["unit"], value: Numeric, slips: Slips<Numeric>): Keyed {
  const right = dec(value);
  const isMoney = unit === "rial" || unit === "result";
  const usual: Slips<Numeric> = {
    "tomans-for-rials": isMoney ? right.div(RIALS_PER_TOMAN) : undefined,
    "rials-for-tomans": isMoney ? right.times(RIALS_PER_TOMAN) : undefined,
    "wrong-side": unit === "result" ? right.neg() : undefined,
  };
  return {
    task: { form: "figure", unit },
    right: [right.toNumber()],
    // A slip that happens to do no harm is no trap.
    traps: trapsOf({ ...slips, ...usual }, (slip) => [dec(slip).toNumber()]).filter(
      ({ answer }) => !right.eq(answer[0] ?? 0),
    ),
  };
}

/** One right option among the mistakes' own: shuffled, or in the order given where they have a natural one. */
export function choice(order: Dice | readonly Phrase[], right: Phrase, slips: Slips<Phrase>): Keyed {
  const offered = [right, ...Object.values(slips).filter(Boolean)];
  const options = "shuffled" in order ? order.shuffled(offered) : [...order];
  const answerOf = (option: Phrase): Answer => [options.indexOf(option)];
  return { task: { form: "choice", options }, right: answerOf(right), traps: trapsOf(slips, answerOf) };
}

export function money(value: Numeric): Phrase {
  return say("say.money", { value: String(value) });
}

export function result(value: Numeric): Phrase {
  if (dec(value).isZero()) return say("say.even");
  return say(dec(value).gt(0) ? "say.gain" : "say.loss", { value: dec(value).abs().toString() });
}

export function quantity(value: Numeric): Phrase {
  return say("say.number", { value: String(value) });
}
