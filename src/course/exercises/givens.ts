import {
  type Amount,
  type Calculation,
  dec,
  given,
  type Numeric,
  type OptionType,
} from "../../engine/core/index.ts";
import type { ExampleMarket } from "./markets.ts";
import { type GivenTable, type Phrase, phrase } from "./problem.ts";

export function sizeFact({ rules, size }: Pick<ExampleMarket, "rules" | "size">): Calculation {
  return rules.underlying.sizeUnit === "shares"
    ? given({ key: "strategy.size", unit: "shares" }, size)
    : given({ key: "exercise.grams", unit: "number" }, size);
}

export function finalPriceFact(price: Numeric): Calculation {
  return given("strategy.finalPrice", price);
}

export function ratioFact(key: string, value: Amount): Calculation {
  return given({ key, unit: "ratio" }, value);
}

export function typeName(type: OptionType): Phrase {
  return phrase(`common:instrument.${type}`);
}

export function money(value: Numeric): Phrase {
  return phrase("say.money", { value: String(value) });
}

export function result(value: Numeric): Phrase {
  if (dec(value).isZero()) return phrase("say.even");
  return phrase(dec(value).gt(0) ? "say.gain" : "say.loss", { value: dec(value).abs().toString() });
}

export function quantity(value: Numeric): Phrase {
  return phrase("say.number", { value: String(value) });
}

/** `caption` and `columns` are keys under `listing`. */
export function table(caption: string, columns: string[], rows: Phrase[][]): GivenTable {
  const heading = (key: string): Phrase => phrase(`listing.${key}`);
  return { caption: heading(caption), columns: columns.map(heading), rows };
}
