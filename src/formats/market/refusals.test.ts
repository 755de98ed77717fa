import { readFileSync } from "node:fs";
import fc from "fast-check";
import { gzipSync, strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../engine/core/index.ts";
import { readMarketFile } from "../public/market.ts";
import { MAX_FILE_BYTES } from "./limits.ts";
import * as files from "./testing/files.ts";

const codesIn = (file: string) =>
  Object.keys(JSON.parse(readFileSync(`src/locales/fa/errors/${file}.json`, "utf8")));
const MESSAGES = [...codesIn("market"), ...codesIn("typed")];
const FLAT = files.delimited(files.FLAT_ROWS);
const BOOK = files.workbook([files.FLAT_ROWS]);
const GZIPPED_MEGABYTE = gzipSync(new Uint8Array(2 ** 20));

/** A small archive whose directory claims a size past the limit. */
function swollenZip(): Uint8Array {
  const zip = Buffer.from(zipSync({ "board.csv": strToU8(FLAT.repeat(60)) }, { level: 0 }));
  zip.writeUInt32LE(MAX_FILE_BYTES + 1, zip.indexOf("PK\x01\x02", 0, "latin1") + 24);
  return zip;
}

test.each([
  ["market-empty", " \n"],
  ["market-not-text", Uint8Array.from({ length: 900 }, (_, index) => (index * 37) % 256)],
  ["market-not-text", "%PDF-1.7\n"],
  ["market-old-excel", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1)],
  ["market-persian-lost", FLAT.replace(/[^ -~\n]/g, "?")],
  ["market-web-page", "<!DOCTYPE html><html><body><h1>403 Forbidden</h1></body></html>"],
  ["market-cut-off", files.optionBoard().slice(0, -300)],
  ["market-cut-off", files.marketText().slice(0, 700)],
  ["market-cut-off", files.marketText().slice(0, -40)],
  ["market-cut-off", FLAT.slice(0, -30)],
  ["market-cut-off", files.historyExport().slice(0, -30)],
  ["market-damaged-json", files.optionBoard().replace(",", ",,")],
  ["market-damaged-archive", BOOK.slice(0, -60)],
  ["market-damaged-archive", gzipSync(strToU8(FLAT)).slice(0, -60)],
  ["market-several-files", zipSync({ a: strToU8(FLAT), b: strToU8(FLAT) })],
  ["market-unknown-format", "name,age\nAli,31\n"],
  ["market-unknown-format", '{"settings":{"size":1}}'],
  ["market-is-document", '{"kind":"strategy","version":1,"legs":[]}'],
  ["market-no-rows", files.optionBoard([])],
  ["market-no-rows", files.delimited(files.FLAT_ROWS.slice(0, 1))],
  ["market-no-options", files.marketText(files.LISTINGS.slice(0, 2))],
  ["market-several-tickers", "ticker,date,close\nA,20241102,5\nB,20241102,6\n"],
  ["market-all-rows-bad", FLAT.replace(/16570/g, "نامعلوم")],
  ["market-columns-unclear", "اختیارخ اهرم-16000-1403/09/28\t1850\t1800\n"],
  ["market-too-large", new Uint8Array(MAX_FILE_BYTES + 1)],
  ["market-too-large", swollenZip()],
  ["market-too-large", Buffer.concat(Array(51).fill(GZIPPED_MEGABYTE))],
  [
    "market-too-large",
    files.workbook([files.FLAT_ROWS], '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
  ],
])("%s (%#)", async (code, content) => {
  await expect(readMarketFile(content)).rejects.toMatchObject({ code });
  expect(MESSAGES).toContain(code);
});

test("however a file is spoiled, it is read or refused with a cause that has a message", async () => {
  const samples = [FLAT, files.optionBoard(), files.marketText(), files.marketWatch(), files.historyExport()];
  const junk = fc.constantFrom(
    "",
    ",",
    '"',
    "\n",
    ";",
    "@",
    "-",
    "0",
    "9".repeat(30),
    "null",
    "{}",
    "__proto__",
    "<",
    ".",
  );
  const edit = fc.tuple(fc.nat(), fc.nat(12), junk);
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...samples), fc.array(edit, { maxLength: 4 }), async (sample, edits) => {
      const spoiled = edits.reduce(
        (text, [at, cut, put]) =>
          text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut),
        sample,
      );
      const outcome = await readMarketFile(spoiled).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
      for (const code of outcome.skipped?.map(({ reason }) => reason) ?? [outcome.code])
        expect(MESSAGES).toContain(code);
      expect(JSON.stringify(outcome)).not.toMatch(/NaN|Infinity/);
    }),
    { numRuns: 400 },
  );
});

test("a number too large for a double skips its row as huge, and is not quoted as Infinity", async () => {
  const { skipped } = await readMarketFile(files.optionBoard().replace(":3300,", ":1e4000,"));
  expect(skipped).toEqual([expect.objectContaining({ reason: "huge-cell", field: "close" })]);
  expect(skipped[0]).not.toHaveProperty("value");
});
