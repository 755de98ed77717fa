import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { publint } from "publint";
import { BOARD, mockExchange, whole } from "../bin/testing/mock-exchange.ts";
import { examplesIn } from "./support/docs.ts";
import { expect, serveFolder, test } from "./support/index.ts";
import { doMainJob } from "./support/main-job.ts";
import { installIn, output, run, SOURCES, startInstalled } from "./support/package.ts";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

const TYPED_USE = `
import { analyzeStrategy, optionValue } from "ekhtiar";
import type {} from "ekhtiar/embed";
export const required = (strategy: unknown): string => analyzeStrategy(strategy).margin.required;
// @ts-expect-error: an option is a call or a put
optionValue({ type: "future", spot: 1, strike: 1, years: 1, rate: 0, vol: 1 });
const widget = document.createElement("ekhtiar-widget");
widget.addEventListener("order", ({ detail }) => detail.legs[0]?.count.toFixed());
// @ts-expect-error: there is no such theme
widget.theme = "blue";
`;

function typeCheck(folder: string, file: string, source: string): Promise<string> {
  writeFileSync(join(folder, file), source);
  const options = [
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--jsx",
    "react-jsx",
    "--lib",
    "es2022,dom",
  ];
  return output(folder, process.execPath, resolve("node_modules/typescript/bin/tsc"), ...options, file);
}

for (const [name, makeSource] of Object.entries(SOURCES)) {
  test.describe(`installed from ${name}`, () => {
    // One worker takes the group, so that it is installed once.
    test.describe.configure({ mode: "default" });
    let scratch: string;
    let source: string;
    let folder: string;
    const ekhtiar = (...args: string[]) => run(folder, "npx", "--no", "--", "ekhtiar", ...args);

    test.beforeAll(async () => {
      test.setTimeout(600_000);
      scratch = mkdtempSync(join(tmpdir(), "ekhtiar-"));
      folder = join(scratch, "user");
      source = await makeSource(scratch);
      await installIn(folder, source);
    });

    test.afterAll(() => rmSync(scratch, { recursive: true }));

    test("the command serves the app, and a second one finds the port busy", async ({ page, guard }) => {
      const server = await startInstalled(folder);
      try {
        guard.allowOrigin(server.url);
        await doMainJob(page, server.url);
        const { port } = new URL(server.url);
        expect(await ekhtiar("--port", port)).toMatchObject({
          code: 1,
          stderr: expect.stringContaining(`port ${port} is in use`),
        });
      } finally {
        server.close();
      }
    });

    test("an exported site works from a sub-folder", async ({ page, guard }) => {
      expect(await ekhtiar("export", "www/tools/options")).toMatchObject({ code: 0 });
      const host = await serveFolder(join(folder, "www"));
      guard.allowOrigin(host.url);
      await doMainJob(page, `${host.url}tools/options/`);
      await page.close();
      host.close();
    });

    test("the library's examples print what they say, with types and without React", async () => {
      expect(existsSync(join(folder, "node_modules/react"))).toBe(false);
      const examples = examplesIn("library.md", "js");
      expect(examples.length).toBeGreaterThan(5);
      for (const example of examples) {
        writeFileSync(join(folder, "example.js"), example);
        const promised = [...example.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]);
        expect((await output(folder, process.execPath, "example.js")).split("\n")).toEqual(promised);
      }
      expect(await typeCheck(folder, "use.ts", TYPED_USE)).toBe("");
    });

    test("fetch writes the board, and a failure leaves it whole and exits 1", async () => {
      const exchange = await mockExchange();
      const command = ["--import", exchange.preload, "node_modules/ekhtiar/bin/ekhtiar.js"];
      const fetchBoard = () => run(folder, process.execPath, ...command, "fetch", "feed/board.json");
      mkdirSync(join(folder, "feed"));
      try {
        expect(await fetchBoard()).toMatchObject({ code: 0, stderr: "" });
        exchange.reply = whole(BOARD.slice(0, -1));
        expect(await fetchBoard()).toEqual({
          code: 1,
          stdout: "",
          stderr: "ekhtiar: TSETMC's reply was cut off, or is not JSON.\n",
        });
      } finally {
        exchange.close();
      }
      expect(readdirSync(join(folder, "feed"))).toEqual(["board.json"]);
      expect(readFileSync(join(folder, "feed/board.json"), "utf8")).toBe(BOARD);
    });

    if (name !== "tarball") return;

    test("the command's tests and mocks are not shipped", () => {
      const shipped = readdirSync(join(folder, "node_modules/ekhtiar/bin"), { recursive: true });
      expect(shipped.filter((path) => /test/.test(path))).toEqual([]);
    });

    test("publint finds nothing", async () => {
      const tarball = new Uint8Array(readFileSync(source)).buffer;
      expect((await publint({ pack: { tarball }, level: "warning" })).messages).toEqual([]);
    });

    test("the guide's React example is well typed", async () => {
      symlinkSync(resolve("node_modules/@types"), join(folder, "node_modules/@types"), "junction");
      expect(await typeCheck(folder, "lab.tsx", examplesIn("embedding.md", "tsx")[0])).toBe("");
    });

    test("the command explains itself, and what it refuses", async () => {
      expect((await ekhtiar("--version")).stdout.trim()).toBe(version);
      expect((await ekhtiar("--help")).stdout).toContain("ekhtiar export DIR");
      mkdirSync(join(folder, "taken"));
      writeFileSync(join(folder, "taken/index.html"), "mine");
      const refusals = [
        [["export", "taken"], "taken is not empty"],
        [["export", "package.json"], "is a file"],
        [["export"], "takes one folder"],
        [["--port", "70000"], "from 0 to 65535"],
        [["--host", "8080"], "The port goes in --port"],
        [["--colour"], "Unknown option"],
        [["serve"], 'no command "serve"'],
      ] as const;
      for (const [args, cause] of refusals) {
        const { code, stderr } = await run(
          folder,
          process.execPath,
          "node_modules/ekhtiar/bin/ekhtiar.js",
          ...args,
        );
        expect({ code, lines: stderr.trim().split("\n") }).toEqual({
          code: 1,
          lines: [expect.stringContaining(cause)],
        });
      }
      expect(readdirSync(join(folder, "taken"))).toEqual(["index.html"]);
      expect(readFileSync(join(folder, "taken/index.html"), "utf8")).toBe("mine");
    });
  });
}
