import type { Notation } from "../../../course/lessons/lesson.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";

export function useNotation(): (notation: Notation, value: string | number) => string {
  const format = useFormat();
  const text = useText("learn");
  const formatters: Record<Notation, (value: string) => string> = {
    money: (value) => format.money(value),
    result: (value) => format.money(value, { signed: true }),
    percent: (value) => format.percent(value),
    change: (value) => format.percent(value, { signed: true }),
    number: (value) => format.number(value),
    count: (value) => format.number(value, { signed: true }),
    word: (value) => text(`words.${value}`),
    symbol: (value) => format.symbol(value),
  };
  return (notation, value) => formatters[notation](String(value));
}
