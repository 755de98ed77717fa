import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const imports = (path: string) => `export { x } from "${path}";`;

const FORBIDDEN = [
  ["engine/margin", imports("../../formats/documents/check.ts")],
  ["engine/margin", imports("react")],
  ["engine/margin", imports("../../locales/fa/common.json")],
  ["engine/margin", "export const now = Date.now();"],
  ["engine/margin", "export const title = document.title;"],
  ["engine/margin", "export const luck = Math.random();"],
  ["formats/typed", imports("../../ui/button.tsx")],
  ["formats/typed", imports("zustand")],
  ["course/lessons", imports("../../screens/builder/index.ts")],
  ["ui/chart", imports("../../screens/builder/index.ts")],
  ["ui", imports("../app/routes.ts")],
  ["screens/builder", imports("../../app/routes.ts")],
  ["screens/builder", imports("../expiry/store.ts")],
  ["screens/learn/lesson", imports("../../builder/chart/curves.tsx")],
  ["screens/learn", imports("../builder/depth/index.ts")],
  ["screens/learn", imports("../../screens/market/store.ts")],
  ["screens/learn", 'export const load = () => import("../account/store.ts");'],
  ["app", imports("../screens/builder/store.ts")],
  ["embed", imports("../ui/button.tsx")],
  ["embed", imports("valibot")],
  ["formats/typed", imports("../../course/lessons/all.ts")],
  ["formats/typed", imports("../../platform/today.ts")],
  ["course/lessons", imports("../../platform/today.ts")],
  ["platform/site", imports("../../ui/button.tsx")],
  ["ui", imports("../course/lessons/all.ts")],
  // The order of the engine's folders.
  ["engine/core", imports("../rules/index.ts")],
  ["engine/margin/offsets", imports("../../analysis/index.ts")],
  ["engine/clearing", 'export type { X } from "../account/index.ts";'],
  ["engine/core", imports("../unlisted/index.ts")],
  // An engine folder's own files.
  ["engine/margin", imports("../core/money.ts")],
  ["engine/account", imports("../clearing/position/index.ts")],
  ["formats/typed", imports("../../engine/core/money.ts")],
  ["screens/market", 'export const load = () => import("../../engine/account/history.ts");'],
  ["screens/market", 'export const load = () => import("../../engine/account/index.ts");'],
];

const ALLOWED = [
  ["engine/margin", imports("../core/index.ts")],
  ["engine/margin/offsets", imports("../groups.ts")],
  ["engine/margin/testing", imports("../../strategies/index.ts")],
  ["platform/site", imports("../../course/lessons/all.ts")],
  ["ui", imports("../platform/today.ts")],
  ["formats/typed", imports("../../engine/core/index.ts")],
  ["ui", imports("../formats/typed/amount.ts")],
  ["screens/builder", imports("../expiry/index.ts")],
  ["screens/builder", imports("../../engine/clearing/index.ts")],
  ["screens/builder", imports("../../formats/market/read.ts")],
  ["screens/builder/depth", imports("../store.ts")],
  ["screens/learn/lesson", imports("../../builder/index.ts")],
  ["screens/learn", imports("./rules/card.tsx")],
  ["app", imports("../screens/builder/index.ts")],
  ["embed", imports("./messages.ts")],
];

/** Two cycles, the second of types alone, and a file that only leads into one. */
const LINKED = {
  "src/ui/first.ts": imports("./second.ts"),
  "src/ui/second.ts": imports("./first.ts"),
  "src/ui/first-type.ts": 'import type { B } from "./second-type.ts"; export type A = B[];',
  "src/ui/second-type.ts": 'import type { A } from "./first-type.ts"; export type B = { a: A };',
  "src/ui/outside.ts": imports("./first.ts"),
};

const project = mkdtempSync(join(tmpdir(), "layers-"));
const fileOf = (folder: string, code: string) => `src/${folder}/${Buffer.from(code).toString("hex")}.ts`;
let refused: string[] = [];

beforeAll(() => {
  const planted = [...FORBIDDEN, ...ALLOWED].map(([folder, code]) => [fileOf(folder, code), code]);
  const config = ["biome.json", "scripts/layers.js"].map((path) => [path, readFileSync(path)]);
  for (const [path, code] of [...config, ...planted, ...Object.entries(LINKED)]) {
    const file = join(project, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
  }
  const biome = resolve("node_modules/@biomejs/biome/bin/biome");
  const args = [biome, "lint", "--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none", "src"];
  const { stdout } = spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });
  refused = stdout
    .split("\n")
    .filter((line) => /^::error title=(plugin|\S*Restricted|\S*noImportCycles)/.test(line));
});

afterAll(() => rmSync(project, { recursive: true }));

const isRefused = (folder: string, code: string) =>
  refused.some((line) => line.includes(fileOf(folder, code)));

test.each(FORBIDDEN)("the linter refuses in %s: %s", (folder, code) => {
  expect(isRefused(folder, code)).toBe(true);
});

test.each(ALLOWED)("the linter allows in %s: %s", (folder, code) => {
  expect(isRefused(folder, code)).toBe(false);
});

test("the linter refuses each file of an import cycle, and no other", () => {
  const cycles = refused.filter((line) => line.includes("noImportCycles"));
  expect(Object.keys(LINKED).filter((path) => !cycles.some((line) => line.includes(path)))).toEqual([
    "src/ui/outside.ts",
  ]);
});
