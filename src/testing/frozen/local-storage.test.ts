import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { readSaves } from "../../formats/documents/saves.ts";
import { newerVersion, READERS } from "./documents.ts";
import SAMPLE from "./local-storage.json";

// The screens' own drafts are opened in a browser, by e2e/frozen.spec.ts.

const PROGRESS = "ekhtiar:draft:progress";
const SAVE = "ekhtiar:save:1734336000000-2718281828";
function newer(key) {
  const document = JSON.parse(SAMPLE[key]);
  return JSON.stringify({ ...document, version: newerVersion(document.kind) });
}

let stored: Record<string, string>;

beforeEach(() => {
  stored = Object.assign(
    Object.create({
      getItem: (key) => stored[key] ?? null,
      setItem: (key, text) => Reflect.set(stored, key, text),
      removeItem: (key) => Reflect.deleteProperty(stored, key),
    }),
    SAMPLE,
  );
  vi.stubGlobal("localStorage", stored);
  // The stores read the browser's storage once, as they load.
  vi.resetModules();
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

test.each(Object.entries(SAMPLE).filter(([, text]) => text.startsWith("{")))("%s opens whole", (_, text) => {
  const document = JSON.parse(text);
  expect(READERS[document.kind](document)).toEqual(document);
});

test("settings, progress, saves and the place in a lesson are found under their keys", async () => {
  const { useSettings } = await import("../../platform/settings.ts");
  const { useProgress } = await import("../../screens/learn/progress/store.ts");
  const { readLibrary } = await import("../../screens/builder/panels/saves/library.ts");
  const { placeIn } = await import("../../screens/learn/lesson/place.ts");

  expect(useSettings.getState()).toMatchObject({ language: "en", unit: "toman", theme: "dark" });
  expect(useProgress.getState()).toEqual(JSON.parse(SAMPLE[PROGRESS]));
  expect(readLibrary()).toMatchObject({ saves: readSaves(JSON.parse(SAMPLE[SAVE])), unreadable: [] });
  expect(placeIn("margin", 5)).toBe(2);
  expect({ ...stored }).toEqual(SAMPLE);
});

test("newer progress is reported, and stays as it is while the learner goes on", async () => {
  stored[PROGRESS] = newer(PROGRESS);
  const { completeLesson, useProgressStorage } = await import("../../screens/learn/progress/store.ts");
  completeLesson("spreads");

  expect(useProgressStorage.getState().problem.draft.error.code).toBe("newer-version");
  expect(stored[PROGRESS]).toBe(newer(PROGRESS));
  expect(JSON.parse(stored[`${PROGRESS}:spare`]).lessons).toEqual(["spreads"]);
});

test("a newer save is listed as unreadable, and stays as it is beside one of the same name", async () => {
  stored[SAVE] = newer(SAVE);
  const { keepSave, readLibrary } = await import("../../screens/builder/panels/saves/library.ts");
  const saves = readSaves(JSON.parse(SAMPLE[SAVE]));
  keepSave(saves[0]);

  expect(readLibrary()).toMatchObject({ saves, unreadable: [{ text: newer(SAVE) }] });
  expect(stored[SAVE]).toBe(newer(SAVE));
});
