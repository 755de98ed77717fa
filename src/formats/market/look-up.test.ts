import { expect, test } from "vitest";
import { underlyingBoards } from "../../engine/market/index.ts";
import { readMarketFile } from "../public/market.ts";
import { lookUp } from "./look-up.ts";
import { optionBoard, optionBoardRecords } from "./testing/files.ts";

const NAMES = ["نارنج اهرم", "اهرم", "دارا يكم", "هاي وب", "ذوب", "پتروآگاه"];
const { contracts, date } = await readMarketFile(
  optionBoard(NAMES.flatMap((name) => optionBoardRecords(name))),
);
const boards = underlyingBoards(contracts, date);

test.each([
  ["اهرم", ["اهرم", "نارنج اهرم"]],
  ["دارا يكم", ["دارا یکم"]],
  ["ص.دارا", ["دارا یکم"]],
  ["های‌وب", ["های وب"]],
  ["پترواگاه", ["پتروآگاه"]],
  ["زوب", ["ذوب"]],
  ["b,f", ["ذوب"]],
  ["ضذوب", ["ذوب"]],
  ["فولاد", []],
])("«%s» finds %j", (typed, names) => {
  expect(lookUp(boards, typed).boards.map(({ name }) => name)).toEqual(names);
});

test.each(["طذوب ۹۰۰۱", "اختيارف ذوب-16000-1403/09/28"])("«%s» is one contract", (typed) => {
  expect(lookUp(boards, typed).contract).toMatchObject({ underlying: "ذوب", type: "put", strike: "16000" });
});
