import { describe, expect, it } from "vitest";
import cases from "../../testing/cases/expiries.json";
import { readExpiryFile } from "./expiry-file.ts";

const text = JSON.stringify({ ...cases[0].document, title: "کلاس دوم" });
const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");

describe("a scenario's file", () => {
  it.each([
    ["UTF-8", text],
    ["UTF-8 with a byte-order mark", `\ufeff${text}`],
    ["UTF-16", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
  ])("opens in %s", async (_, content) => {
    expect((await readExpiryFile(new Blob([content]))).title).toBe("کلاس دوم");
  });

  it.each([
    ["damaged", text.slice(0, 90)],
    ["not-unicode", Buffer.from('{"title":"\xd0\xe6\xc8"}', "latin1")],
    ["wrong-kind", '{"kind":"strategy","version":1}'],
    ["scenario-too-large", new Uint8Array(65 * 2 ** 20)],
  ])("is refused as %s", async (code, content) => {
    await expect(readExpiryFile(new Blob([content]))).rejects.toMatchObject({ code });
  });
});
