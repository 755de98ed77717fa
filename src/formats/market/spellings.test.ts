import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readMarketFile } from "../public/market.ts";
import * as files from "./testing/files.ts";

const { FLAT_ROWS, delimited, persianDigits } = files;
const [HEADER, ...BODY] = FLAT_ROWS;
const FLAT = delimited(FLAT_ROWS);
const utf16 = (text) => Buffer.from(text, "utf16le");
const withNumbers = (write) => [
  HEADER,
  ...BODY.map((row) => row.map((cell) => (typeof cell === "number" ? write(cell) : cell))),
];

describe.each([
  ["the option board", files.optionBoard()],
  ["a table", FLAT],
  ["the whole market", files.marketText()],
  ["a history", files.historyExport()],
])("%s reads the same", (_, text) => {
  test.each([
    ["with a UTF-8 mark", `\uFEFF${text}`],
    ["in UTF-16", utf16(`\uFEFF${text}`)],
    ["in big-endian UTF-16", utf16(`\uFEFF${text}`).swap16()],
    ["in UTF-16 with no mark", utf16(text)],
    ["in Windows-1256", files.windows1256(text)],
    ["with Persian ی and ک", text.replace(/ي/g, "ی").replace(/ك/g, "ک")],
    ["with Windows line ends", `${text}\n`.replace(/\n/g, "\r\n")],
    ["with old Mac line ends", text.replace(/\n/g, "\r")],
    ["in capitals", text.toUpperCase().replace(/IRAN.KHODRO/g, "Iran.Khodro")],
    ["gzipped", gzipSync(strToU8(text))],
    ["zipped", zipSync({ "board.txt": strToU8(text) })],
  ])("%s", async (_, saved) => {
    expect(await readMarketFile(saved)).toEqual(await readMarketFile(text));
  });
});

test.each([
  ["semicolons", delimited(FLAT_ROWS, ";")],
  ["tabs", delimited(FLAT_ROWS, "\t")],
  ["a declared separator", `sep=|\n${delimited(FLAT_ROWS, "|")}`],
  ["Persian digits", persianDigits(FLAT)],
  ["thousands commas", delimited(withNumbers((cell) => cell.toLocaleString("en")))],
  ["Persian thousands marks", delimited(withNumbers((cell) => cell.toLocaleString("fa")))],
  [
    "thousands points",
    delimited(
      withNumbers((cell) => cell.toLocaleString("de")),
      ";",
    ),
  ],
  [
    "decimal commas",
    delimited(
      withNumbers((cell) => `${cell},00`),
      ";",
    ),
  ],
  ["three decimals", delimited(withNumbers((cell) => cell.toFixed(3)))],
  ["Jalali dates", FLAT.replace(/20241218/g, "1403/09/28")],
  ["dates with thousands marks", FLAT.replace(/20241218/g, '"20,241,218"')],
  ["a title and empty rows", `تابلوی اختیار، 1403/01/01\n\n${FLAT.replace(/\n/g, "\n,,\n\n")}`],
  ["no last line end", FLAT.trimEnd()],
  ["Windows-1256 that lost its ی", files.windows1256(FLAT.replace(/ي/g, "ی"))],
  ["a workbook's second sheet", files.workbook([[["یادداشت"]], FLAT_ROWS])],
  [
    "a saved web page",
    `<html><table>${FLAT_ROWS.map((row) => `<tr><td><b>${row.join("</b>&nbsp;<td><b>")}`).join("")}</table>`,
  ],
  [
    "JSON objects",
    JSON.stringify(BODY.map((row) => Object.fromEntries(row.map((cell, column) => [HEADER[column], cell])))),
  ],
])("a table reads the same with %s", async (_, saved) => {
  expect(await readMarketFile(saved)).toEqual(await readMarketFile(FLAT));
});

test.each([
  [
    "the page that a browser wraps it in",
    `<html><body><pre>${files.optionBoard().replace(/"/g, "&quot;")}</pre></body></html>`,
  ],
  ["the browser's label above it", `Pretty-print\n${files.optionBoard()}`],
  ["Python's NaN for a missing quote", files.optionBoard().replace(/("pMeDem_C":)0/g, "$1NaN")],
])("JSON reads the same with %s", async (_, saved) => {
  expect((await readMarketFile(saved)).contracts).toMatchObject(files.CONTRACTS);
});

test("the whole market reads the same in Persian digits", async () => {
  expect(await readMarketFile(persianDigits(files.marketText()))).toEqual(
    await readMarketFile(files.marketText()),
  );
});
