import { expect } from "vitest";
import enPosition from "../../../locales/en/terms/position.json";
import en from "../../../locales/en/terms/strategy.json";
import faPosition from "../../../locales/fa/terms/position.json";
import fa from "../../../locales/fa/terms/strategy.json";
import type { Calculation } from "../../core/index.ts";

/** Redoes a term's arithmetic in plain doubles, all the way down, and looks for each label in both languages. */
export function expectRetraced(term: Calculation): void {
  if (term.key.startsWith("strategy.")) {
    for (const labels of [fa, en]) expect(labels).toHaveProperty(term.key);
  }
  if (term.key.startsWith("position.")) {
    for (const labels of [faPosition, enPosition]) expect(labels).toHaveProperty(term.key);
  }
  term.terms?.forEach(expectRetraced);
  if (!term.operation) return;
  const values = term.terms.map(({ value }) => Number(value));
  const [first, second] = values;
  const redone = {
    sum: () => values.reduce((a, b) => a + b, 0),
    difference: () => values.reduce((a, b) => a - b),
    product: () => values.reduce((a, b) => a * b),
    quotient: () => first / second,
    max: () => Math.max(...values),
    min: () => Math.min(...values),
    nearest: () => Math.round(first),

    "next-step": () => (Math.floor(first / second) + 1) * second,
  }[term.operation]();
  const scale = Math.max(1, Math.abs(redone), ...values.map(Math.abs));
  expect(Math.abs(redone - Number(term.value)), term.key).toBeLessThan(1e-11 * scale);
}
