import { describe, expect, test } from "vitest";
import { FILES, READERS } from "../../testing/frozen/documents.ts";
import { writeExpiry } from "./expiry.ts";
import { readExpiryFile } from "./expiry-file.ts";
import { readJsonFile } from "./file.ts";
import { readSavesFile, savesDocument } from "./saves.ts";

async function readAssignmentFile(file) {
  const { value, error } = await readJsonFile(file, READERS.assignment);
  if (error) throw error;
  return value;
}

describe.each([
  ["expiry.v1", async (file) => writeExpiry(await readExpiryFile(file)), 64, "scenario-too-large"],
  ["saves.v1", async (file) => savesDocument(await readSavesFile(file)), 20, "saves-too-large"],
  ["assignment.v1", readAssignmentFile, 2, "document-file-too-large"],
])("a file of %s", (name, read, megabytes, tooLarge) => {
  const text = JSON.stringify(FILES[name], null, 2);
  const open = (...content) => read(new File(content, "file.json"));
  const utf8 = Buffer.from(text);
  const firstPersian = utf8.findIndex((byte) => byte > 0x7f);

  test.each([
    ["UTF-8", text],
    ["UTF-8 with a mark and Windows line ends", `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["big-endian UTF-16 with no mark", Buffer.from(text, "utf16le").swap16()],
  ])("opens whole in %s", async (_, content) => {
    expect(await open(content)).toEqual(FILES[name]);
  });

  test.each([
    ["empty", "damaged", ""],
    ["cut within a letter", "damaged", utf8.subarray(0, firstPersian + 1)],
    ["in a code page", "not-unicode", Buffer.from(text.replace(/[^\n -~]/g, "\xd0"), "latin1")],
    ["of another kind", "wrong-kind", JSON.stringify(FILES["progress.v1"])],
  ])("is refused when %s", async (_, code, content) => {
    await expect(open(content)).rejects.toMatchObject({ code });
  });

  test("names the cause when the browser cannot read it", async () => {
    const folder = { name: "folder", size: 0, arrayBuffer: () => Promise.reject(new Error("NotFoundError")) };
    await expect(read(folder)).rejects.toMatchObject({ code: "document-file-unreadable" });
  });

  test(`may have ${megabytes} MB, and not a byte more`, async () => {
    const claiming = (size) => ({
      name: "file.json",
      size,
      arrayBuffer: () => new Blob([text]).arrayBuffer(),
    });
    expect(await read(claiming(megabytes * 2 ** 20))).toEqual(FILES[name]);
    await expect(read(claiming(megabytes * 2 ** 20 + 1))).rejects.toMatchObject({ code: tooLarge });
  });
});

test("a slip in a file edited by hand is placed on its line", async () => {
  const file = new Blob(['{\r\n "kind": "expiry"\r\n "version": 1\r\n}']);
  await expect(readExpiryFile(file)).rejects.toMatchObject({ code: "damaged", details: { line: 3 } });
});
