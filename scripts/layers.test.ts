import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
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
];

const ALLOWED = [
  ["engine/margin", imports("../money.ts")],
  ["formats/typed", imports("../../engine/money.ts")],
  ["ui", imports("../formats/typed/amount.ts")],
  ["screens/builder", imports("../expiry/index.ts")],
  ["screens/builder", imports("../../engine/expiry/settle.ts")],
  ["screens/builder", imports("../../formats/market/read.ts")],
  ["screens/builder/depth", imports("../store.ts")],
  ["screens/learn/lesson", imports("../../builder/index.ts")],
  ["screens/learn", imports("./rules/card.tsx")],
  ["app", imports("../screens/builder/index.ts")],
  ["embed", imports("./messages.ts")],
];

const project = mkdtempSync(join(tmpdir(), "layers-"));
const fileOf = (folder: string, code: string) => `src/${folder}/${Buffer.from(code).toString("hex")}.ts`;
let refused: string[] = [];

beforeAll(() => {
  copyFileSync("biome.json", join(project, "biome.json"));
  for (const [folder, code] of [...FORBIDDEN, ...ALLOWED]) {
    const file = join(project, fileOf(folder, code));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
  }
  const biome = resolve("node_modules/@biomejs/biome/bin/biome");
  const args = [biome, "lint", "--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none", "src"];
  const { stdout } = spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });
  refused = stdout.split("\n").filter((line) => /^::error .*Restricted/.test(line));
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
