import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { gzippedSize, sizeBudgets } from "./budgets.ts";

// Random bytes do not compress, so each chunk weighs the kilobytes that it is given.
const chunk = (name: string, kB: number, imports: string[] = []) => ({
  type: "chunk",
  fileName: name,
  moduleIds: [`src/${name}.ts`],
  code: randomBytes(kB * 1000),
  imports,
});
const chunks = [
  chunk("main", 1, ["kit"]),
  chunk("kit", 2, ["react"]),
  chunk("react", 4),
  chunk("lazy", 8, ["kit"]),
];

test("an entry weighs all that it imports, less what has already loaded", () => {
  expect(gzippedSize({ modules: /main/ }, chunks)).toBeCloseTo(7, 0);
  expect(gzippedSize({ modules: /lazy/, after: /main/ }, chunks)).toBeCloseTo(8, 0);
});

test("the build fails over a budget, and for a budget that has lost its entry", () => {
  const error = (message: string) => {
    throw new Error(message);
  };
  const build = (kB: number, modules: RegExp) => () =>
    sizeBudgets([{ name: "entry", kB, modules }]).generateBundle.handler.call({ error }, {}, chunks);
  expect(build(8, /main/)).not.toThrow();
  expect(build(6, /main/)).toThrow(/entry/);
  expect(build(8, /renamed/)).toThrow(/entry/);
});
