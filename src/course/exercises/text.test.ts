import { createInstance } from "i18next";
import { expect, test } from "vitest";
import { FIRST_SCREEN_TEXT, loadNamespace } from "../../locales/load.ts";
import expiries from "../../testing/cases/expiries.json";
import { readExample } from "../assignments/format.ts";
import { EXERCISE_KINDS, SKILLS } from "./catalogue.ts";
import { MISTAKES } from "./mistakes.ts";
import { generateMany, SCENARIO, STRADDLE } from "./testing/fixtures.ts";

const NAMESPACES = ["exercises", "common", "terms", "strategy-names"];
const examples = [
  STRADDLE,
  SCENARIO,
  ...expiries.map(({ document }) => document).filter(({ allocation }) => allocation !== "random"),
];
const exercises = [
  ...EXERCISE_KINDS.flatMap((kind) => generateMany(kind, 60)),
  ...examples.flatMap((document) => generateMany({ title: "", document: readExample(document) }, 6)),
];

const termsOf = (term) => [term, ...(term.terms ?? []).flatMap(termsOf)];
const nested = (phrase) => [
  phrase,
  ...Object.values(phrase.values ?? {})
    .filter((value) => typeof value === "object")
    .flatMap(nested),
];

function phrasesOf({ name, values, variant, task, tables = [], facts = [], working }) {
  const wordings = ["title", "ask", "hint1", "hint2", "solution"].map((part) => ({
    key: `kinds.${name}.${part}`,
    values,
    variant,
  }));
  const cells = tables.flatMap(({ caption, columns, rows }) => [caption, ...columns, ...rows.flat()]);
  const offered = task.options ?? task.cards ?? task.writers?.map((writer) => writer.name) ?? [];
  const labels = [...facts, ...(working ? termsOf(working) : [])].map(({ key }) => ({ key: `terms:${key}` }));
  return [...wordings, ...cells, ...offered, ...labels].flatMap(nested);
}

test.each(["fa", "en"])("every exercise has all its text and all its values in %s", async (lng) => {
  const loaded = await Promise.all(NAMESPACES.map(async (name) => [name, await loadNamespace(lng, name)]));
  const i18n = createInstance();
  await i18n.init({
    lng,
    defaultNS: "exercises",
    resources: { [lng]: { ...Object.fromEntries(loaded), ...FIRST_SCREEN_TEXT[lng] } },
  });
  const fixed = [...MISTAKES.map((id) => `mistakes.${id}`), ...SKILLS.map((id) => `skills.${id}`)];
  const lacking = [...exercises.flatMap(phrasesOf), ...fixed.map((key) => ({ key }))].filter(
    ({ key, values, variant }) => {
      const text = i18n.t(key, { context: variant, skipInterpolation: true, defaultValue: "" });
      return !text || [...text.matchAll(/{{(\w+)/g)].some(([, name]) => values?.[name] === undefined);
    },
  );
  expect([...new Set(lacking.map(({ key, variant }) => `${key} ${variant ?? ""}`))]).toEqual([]);
});

test.each([
  ["tse-1395", "صرفاً فیزیکی"],
  ["tse-1403", "فیزیکی"],
  ["ime-saffron-1401", "اعمال"],
])("a request for delivery under %s is named as its notice names it", async (rulebook, name) => {
  const { settlement } = await loadNamespace("fa", "exercises");
  const named = exercises
    .filter((exercise) => exercise.rulebook === rulebook)
    .flatMap(phrasesOf)
    .filter(({ key }) => /^settlement\.(?!cash)/.test(key))
    .map(({ key }) => settlement[key.split(".")[1]]);
  expect([...new Set(named)]).toEqual([name]);
});
