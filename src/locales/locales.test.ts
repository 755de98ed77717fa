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

describe("the words that brokers use", () => {
  // The rules reference keeps the exchange's terms, and the glossary lists them as other names.
  const onScreen = new Map([...fa].filter(([key]) => !/^rules:|^glossary:.*\.also$/.test(key)));

  // A word that is plain Persian in a sentence is retired only as a whole label.
  test.each([
    ["استراتژی", /راهبرد/],
    ["پایه", /جزء|اجزا|جزئی که|\}\} جزئی/],
    ["حداکثر سود، حداکثر زیان", /(بهترین|بدترین) نتیجه/],
    ["پریمیوم", /پرمیوم/],
    ["لینک", /پیوند(?!د)/],
    ["برگشت، انجام دوباره", /واگرد|ازنو/],
    ["قدرت خرید", /وجه آزاد/],
    ["هزینهٔ ورود", /خالص پرداختی در آغاز/],
    ["بارگذاری فایل", /آوردن داده/],
    ["زیر ارزش نظری", /^زیر کف$|کف نظری/],
    ["سود و زیان نهایی", /دفتر در برابر نمودار/],
    ["برای سررسید چه لازم دارم؟", /^آمادگی$/],
    ["شبیه‌سازی", /^(روزبه‌روز|هزار بار)$/],
    ["the thing's own name", /دستگیره|لغزنده/],
    ["اضافه کنید", /بیفزا/],
    ["شما", /(?<![\p{L}\u200c])تو(?![\p{L}\u200c])/u],
  ])("say «%s», never %s", (_, retired) => {
    expect(failing(onScreen, (text) => retired.test(text))).toEqual([]);
  });

  test("«اخطاریه» comes only beside «کال‌مارجین»", () => {
    const alone = (text) => text.includes("اخطاریه") && !text.includes("کال‌مارجین");
    expect(failing(onScreen, alone)).toEqual([]);
  });
});

test("the glossary has the broker's word as headword, and finds the exchange's too", () => {
  for (const [id, brokers, exchanges] of [
    ["strategy", "استراتژی", "راهبرد"],
    ["leg", "پایه", "جزء"],
    ["leg", "پایه", "لگ"],
    ["premium", "پریمیوم", "قیمت اختیار"],
    ["margin-call", "کال‌مارجین", "اخطاریهٔ افزایش وجه تضمین"],
  ]) {
    expect(fa.get(`glossary:entries.${id}.term`)).toBe(brokers);
    expect(fa.get(`glossary:entries.${id}.also`).split("، ")).toContain(exchanges);
  }
});

test("a strategy's name fits a phone's title", () => {
  expect(failing(fa, (text, key) => key.startsWith("strategy-names:") && text.length > 24)).toEqual([]);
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
