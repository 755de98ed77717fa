import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { practice } from "../../../../engine/analysis/testing/positions.ts";
import { readSavesFile, savesDocument } from "../../../../formats/documents/saves.ts";
import { writeStrategy } from "../../../../formats/documents/strategy.ts";

const numbered = (name, count) => `${name} (${count})`;
const [one, other] = [practice(), practice({ volatility: 0.9 })];

/** A tab of its own: fresh modules over the one shared storage. */
async function openTab() {
  vi.resetModules();
  return import("./library.ts");
}

let stored: Record<string, string>;
let full: boolean;

beforeEach(() => {
  full = false;
  stored = Object.create({
    getItem: (key) => stored[key] ?? null,
    setItem(key, text) {
      if (full) throw new Error("quota");
      stored[key] = text;
    },
  });
  vi.stubGlobal("localStorage", stored);
});
afterEach(() => vi.unstubAllGlobals());

const names = (tab) => tab.readLibrary().saves.map(({ name }) => name);

test("two tabs do not erase each other's saves", async () => {
  const [first, second] = [await openTab(), await openTab()];
  first.keepSave({ name: "الف", strategy: one });
  second.keepSave({ name: "__proto__", strategy: other });
  expect(names(first).sort()).toEqual(["__proto__", "الف"]);
});

test("an import adds beside a namesake, and a second import of the same file adds nothing", async () => {
  const tab = await openTab();
  tab.keepSave({ name: "الف", strategy: one });
  const file = [
    { name: "ب", strategy: one },
    { name: "الف", strategy: other },
    { name: "الف", strategy: one },
  ];
  expect(tab.importSaves(file, numbered)).toEqual({ added: 2, renamed: 1, known: 1, kept: true });
  expect(tab.importSaves(file, numbered)).toEqual({ added: 0, renamed: 0, known: 3, kept: true });
  expect(tab.readLibrary().saves.map(({ name, strategy }) => [name, strategy.market.volatility])).toEqual([
    ["ب", 0.5],
    ["الف (2)", 0.9],
    ["الف", 0.5],
  ]);
});

test("full storage is reported, and the save lasts for the visit", async () => {
  const tab = await openTab();
  full = true;
  expect(tab.keepSave({ name: "الف", strategy: one })).toBe(false);
  expect([names(tab), names(await openTab())]).toEqual([["الف"], []]);
});

test("a damaged save is left as it is, and spoils no other", async () => {
  const tab = await openTab();
  stored["ekhtiar:save:1"] = '{"kind":"sav';
  tab.keepSave({ name: "الف", strategy: one });
  expect(tab.readLibrary()).toMatchObject({
    saves: [{ name: "الف" }],
    unreadable: [{ text: '{"kind":"sav' }],
  });
});

describe("a file of saves", () => {
  const saves = [{ name: "استرادل ذوب", strategy: one }];
  const text = JSON.stringify(savesDocument(saves));
  const read = (content, name = "saves.json") => readSavesFile(new File([content], name));

  test.each([
    ["UTF-8", text],
    ["UTF-8 with a byte-order mark", `\ufeff${text}`],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("is read in %s", async (_, content) => {
    expect(await read(content)).toEqual(saves);
  });

  test("may be one bare strategy, which takes the file's name", async () => {
    expect(await read(JSON.stringify(writeStrategy(one)), "کولار.json")).toEqual([
      { name: "کولار", strategy: one },
    ]);
  });

  test.each([
    [text.slice(0, -9), { code: "damaged" }],
    [Uint8Array.of(0x22, 0xe1, 0x22), { code: "damaged" }],
    [text.replace('"version":1', '"version":2'), { code: "newer-version" }],
    [text.replace('"kind":"saves"', '"kind":"expiry"'), { code: "wrong-kind" }],
    [text.replace('"12000"', '"-1"'), { code: "negative", path: "saves[0].strategy.underlying.price" }],
  ])("is refused with its cause (%#)", async (content, cause) => {
    await expect(read(content)).rejects.toMatchObject(cause);
  });
});
