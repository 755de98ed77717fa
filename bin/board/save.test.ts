import * as fs from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readMarketFile } from "../../src/index.ts";
import { folderWith } from "../testing/folder.ts";
import { BOARD, boardAt, FAILURES, LATE_FAILURES, mockExchange, whole } from "../testing/mock-exchange.ts";
import { boardDownloader } from "./download.js";
import { saveBoard } from "./save.js";

vi.mock("node:fs", { spy: true });

const OLD = boardAt(15000);
const posix = test.skipIf(process.platform === "win32");

async function saving() {
  const exchange = await mockExchange();
  onTestFinished(exchange.close);
  const folder = folderWith({ "board.json": OLD });
  const download = boardDownloader({ readMarketFile, address: exchange.address });
  const contents = () =>
    Object.fromEntries(
      fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]),
    );
  const save = (name = "board.json") => saveBoard(join(folder, name), download);
  return { exchange, folder, file: join(folder, "board.json"), contents, save };
}

test("a new file gets the board, bad rows and all, for the app to list", async () => {
  const { exchange, contents, save } = await saving();
  const withBadRow = BOARD.replace("[", '[{"lVal18AFC_C":"ضهرم1"},');
  exchange.reply = whole(withBadRow);
  await save("new.json");
  expect(contents()).toEqual({ "board.json": OLD, "new.json": withBadRow });
});

posix("the file is replaced with its mode, and a reader of the old one still gets all of it", async () => {
  const { file, contents, save } = await saving();
  fs.chmodSync(file, 0o664);
  const reader = fs.openSync(file, "r");
  onTestFinished(() => fs.closeSync(reader));
  await save();
  expect(contents()).toEqual({ "board.json": BOARD });
  expect(fs.statSync(file).mode & 0o777).toBe(0o664);
  expect(fs.readFileSync(reader, "utf8")).toBe(OLD);
});

test.runIf(process.getuid?.() === 0)("root keeps the file's owner", async () => {
  const { file, save } = await saving();
  fs.chownSync(file, 33, 34);
  await save();
  expect(fs.statSync(file)).toMatchObject({ uid: 33, gid: 34 });
});

posix.each(["board.json", "missing.json"])("a link to %s stays a link", async (target) => {
  const { folder, contents, save } = await saving();
  fs.symlinkSync(target, join(folder, "link.json"));
  await save("link.json");
  expect(fs.readlinkSync(join(folder, "link.json"))).toBe(target);
  expect(contents()[target]).toBe(BOARD);
});

test.each([...FAILURES, ...LATE_FAILURES])("%s leaves the old file alone", async (_, reply, cause) => {
  const { exchange, contents, save } = await saving();
  exchange.reply = reply;
  await expect(save()).rejects.toThrow(cause);
  expect(contents()).toEqual({ "board.json": OLD });
});

test.each(Object.entries({ write: fs.writeFileSync, fsync: fs.fsyncSync, rename: fs.renameSync }))(
  "a full disk at %s leaves the old file and no other",
  async (syscall, step) => {
    const { contents, save } = await saving();
    vi.mocked(step).mockImplementationOnce(() => {
      throw Object.assign(new Error("no space left on device"), { code: "ENOSPC", syscall });
    });
    await expect(save()).rejects.toThrow(/cannot write to .*board.json \(ENOSPC\)/);
    expect(contents()).toEqual({ "board.json": OLD });
  },
);

test.each([
  [".", "is a folder"],
  ["new/", "is a folder"],
  ["missing/board.json", "ENOENT"],
])("the path %s is refused before the exchange is asked", async (name, cause) => {
  const { exchange, save } = await saving();
  await expect(save(name)).rejects.toThrow(cause);
  expect(exchange.requests).toEqual([]);
});
