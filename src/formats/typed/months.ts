const JALALI =
  "فروردین|far اردیبهشت|ord خرداد|kho تیر|tir مرداد|امرداد|mor شهریور|sha مهر|meh آبان|ابان|aba آذر|اذر|aza دی|dey بهمن|bah اسفند|esf";
const GREGORIAN =
  "ژانویه|jan فوریه|feb مارس|mar آوریل|apr مه|می|may ژوئن|jun ژوئیه|جولای|jul اوت|آگوست|aug سپتامبر|sep اکتبر|oct نوامبر|nov دسامبر|dec";

export interface NamedMonth {
  month: number;
  gregorian: boolean;
}

/** A month by its Persian name, with or without «ماه», or by the first three letters of its Latin one. */
export function namedMonth(word: string): NamedMonth | undefined {
  const name = /^[a-z]/.test(word) ? word.slice(0, 3) : word.replace(/ماه$/, "");
  const index = `${JALALI} ${GREGORIAN}`.split(" ").findIndex((names) => names.split("|").includes(name));
  return index < 0 ? undefined : { month: (index % 12) + 1, gregorian: index >= 12 };
}
