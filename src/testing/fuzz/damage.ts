import type { Random } from "../../engine/core/index.ts";
import { RULEBOOKS } from "../../engine/rules/index.ts";

// Good samples are damaged a little, since wholly random input seldom gets past a reader's first check.

const below = (random: Random, count: number) => Math.floor(random() * count);
export const pick = <T>(random: Random, items: readonly T[]): T => items[below(random, items.length)];

function repeatedly<T>(random: Random, start: T, change: (value: T) => T): T {
  let value = change(start);
  while (random() < 0.55) value = change(value);
  return value;
}

const FIGURES = [
  0,
  -0,
  -1,
  1,
  2,
  0.5,
  0.004,
  1e-9,
  1e-20,
  1e-100,
  5,
  10,
  499.5,
  1e4,
  1e9,
  1e15,
  2 ** 53,
  1e308,
];
const DATES = [
  "1300/01/01",
  "1500/12/29",
  "1403/12/30",
  "1404/12/30",
  "1403/10/21",
  "1403/1/1",
  "1411/01/01",
];
const TEXTS = ["", " ", "__proto__", "constructor", "toString", "{{x}}", "=1+1", "\ud800", "ی".repeat(200)];
const WRONG_VALUES = [
  undefined,
  null,
  true,
  [],
  [[]],
  [null],
  {},
  { toString: 0 },
  Number.NaN,
  Infinity,
  "1e5",
  "۱۲",
];
const CHOICES = [
  RULEBOOKS.map(({ id }) => id),
  ["call", "put", "underlying"],
  ["long", "short"],
  ["buy", "sell"],
  ["pro-rata", "time", "random", "tracking"],
  ["cash", "cash-then-physical", "physical", "none"],
];

/** Every container of a value with each of its keys, at any depth. */
function placesIn(value: unknown): [object, string][] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [[value, key], ...placesIn(inner)]);
}

function inPlaceOf(random: Random, old: unknown, peers: unknown[]): unknown {
  if (random() < 0.15) return structuredClone(pick(random, [...WRONG_VALUES, ...TEXTS]));
  if (typeof old === "boolean") return !old;
  if (Array.isArray(old)) {
    const kept = old.filter(() => random() < 0.7);
    return pick(random, [[], kept, [...old].reverse(), [...old, ...structuredClone(kept)]]);
  }
  if (typeof old === "number" || /^[\d.]+$/.test(typeof old === "string" ? old : "")) {
    return random() < 0.6 ? pick(random, FIGURES) : Math.round(Number(old) * 3 * random());
  }
  if (typeof old !== "string") return undefined;
  if (/^\d{4}\//.test(old)) return pick(random, [...DATES, ...peers.filter((peer) => /^\d{4}\//.test(peer))]);
  return pick(random, CHOICES.find((choices) => choices.includes(old)) ?? [...TEXTS, ...peers]);
}

/** A copy with a few fields changed, most of them to an extreme of their own kind. */
export function damagedValue(random: Random, sample: unknown): unknown {
  const peers = placesIn(sample)
    .map(([owner, key]) => owner[key])
    .filter((value) => typeof value === "string");
  return repeatedly(random, [structuredClone(sample)], (root) => {
    const [owner, key] = pick(random, placesIn(root));
    owner[key] = inPlaceOf(random, owner[key], peers);
    return root;
  })[0];
}

const PIECES = [
  ..."0019۰۵٩-−+./٫,،٬;@%٪:()[]{}<>\"'\\ \t\n\r\0e\u200c\u200f\u202e\u00a0\ufeff\ud83d",
  ...["000", "99999999999999999", "0.00000000001", "1e400", "null", "__proto__", "constructor", "&#1114112;"],
  ...["تومان", "میلیارد", "هزار", " و ", "نیم", "اسفند", "اختيارف ", "</td>", "<tr>", ' colspan="99999"'],
];

/** The text with a few stretches cut out, replaced, or repeated up to some thousands of times. */
export function damagedText(random: Random, sample: string): string {
  return repeatedly(random, sample, (text) => {
    const from = below(random, text.length + 1);
    const to = from + pick(random, [0, 0, 1, 1, 2, 5, below(random, text.length)]);
    const piece = pick(random, ["", pick(random, PIECES), pick(random, PIECES), text.slice(from, from + 9)]);
    const times = random() < 0.9 ? 1 : pick(random, [3, 40, 5000]);
    return text.slice(0, from) + piece.repeat(times) + text.slice(to);
  });
}

export function damagedBytes(random: Random, sample: Uint8Array): Uint8Array {
  return repeatedly(random, sample.slice(), (bytes) => {
    const at = below(random, bytes.length);
    if (random() < 0.1) return bytes.subarray(0, at);
    bytes[at] = pick(random, [0, 0xff, below(random, 256)]);
    return bytes;
  });
}
