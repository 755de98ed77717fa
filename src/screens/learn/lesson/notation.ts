import type { Notation } from "../../../course/lessons/lesson.ts";
import { dec } from "../../../engine/core/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";

export function useNotation(): (notation: Notation, value: string | number) => string {
  const format = useFormat();
  const text = useText("learn");
  const formatters: Record<Notation, (value: string) => string> = {
    money: (value) => format.money(dec(value)),
    result: (value) => format.money(dec(value), { signed: true }),
    percent: (value) => format.percent(dec(value)),
    change: (value) => format.percent(dec(value), { signed: true }),
    number: (value) => format.number(dec(value)),
    count: (value) => format.number(dec(value), { signed: true }),
    word: (value) => text(`words.${value}`),
    symbol: (value) => format.symbol(value),
  };
  return (notation, value) => formatters[notation](String(value));
}
