import { expect, test } from "vitest";

const sources = import.meta.glob(["../src/**/*.{ts,tsx}", "!**/*.test.ts", "!**/testing/**"], {
  eager: true,
  query: "?raw",
  import: "default",
});

test("no type name is declared twice", () => {
  const declarations = Object.values(sources).flatMap((text) => [
    ...text.matchAll(/^(?:export )?(?:interface|type|class) ([A-Z]\w*)/gm),
  ]);
  const names = declarations.map(([, name]) => name);
  expect(names).toContain("Contract");
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
