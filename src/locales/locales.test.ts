import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";

const files = import.meta.glob("./*/**/*.json", { eager: true, import: "default" });

function strings(tree, path = "") {
  return Object.entries(tree).flatMap(([key, value]) =>
    typeof value === "string" ? [[path + key, value]] : strings(value, `${path}${key}.`),
  );
}

function textOf(language) {
  const own = Object.entries(files).filter(([path]) => path.startsWith(`./${language}/`));
  return new Map(own.flatMap(([path, tree]) => strings(tree, `${path.slice(5, -5)}:`)));
}

const [fa, en] = [textOf("fa"), textOf("en")];
const failing = (text, isWrong) =>
  [...text].filter(([key, value]) => isWrong(value, key)).map(([key]) => key);

test("both locales have the same keys", () => {
  expect(fa.size).toBeGreaterThan(100);
  expect([...en.keys()].sort()).toEqual([...fa.keys()].sort());
});

test("a string asks for the same values in both", () => {
  const asked = (text = "") =>
    [...new Set([...text.matchAll(/\{\{(\w+)/g)].map(([, name]) => name))].sort().join();
  expect(failing(fa, (text, key) => !key.endsWith("_one") && asked(text) !== asked(en.get(key)))).toEqual([]);
});

describe("Persian text", () => {
  test("has no Arabic letters or digits", () => {
    expect(failing(fa, (text) => /[يك٠-٩]/.test(text))).toEqual([]);
  });

  test("joins می and ها with a half-space", () => {
    expect(failing(fa, (text) => /(^|\s)ن?می\s|\sها(ی|یی)?(\s|[.،]|$)/.test(text))).toEqual([]);
  });
});

test("every error code in the source has one message", () => {
  const sources = Object.keys(import.meta.glob(["../**/*.{ts,tsx}", "!../**/*.test.*"]));
  const thrown = sources.flatMap((path) =>
    [...readFileSync(new URL(path, import.meta.url), "utf8").matchAll(/new InputError\(\s*"([\w-]+)"/g)].map(
      ([, code]) => code,
    ),
  );
  const messages = [...fa.keys()].filter((key) => key.startsWith("errors/")).map((key) => key.split(":")[1]);
  expect(thrown).toContain("already-expired");
  expect(thrown.filter((code) => !messages.includes(code))).toEqual([]);
  expect(messages.filter((code, index) => messages.indexOf(code) !== index)).toEqual([]);
});
