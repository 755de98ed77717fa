import { expect, test } from "vitest";
import { searchBoards } from "./search.ts";

const BOARDS = [
  { name: "خودرو", alias: "Khodro", contracts: [{}] },
  { name: "اهرم", alias: "Ahrom", contracts: [{ symbol: "ضهرم1120" }] },
];

test.each(["اهرم", "AHR", "ضهرم11", "hivl"])(
  "«%s» finds a board by its name, its English name, a symbol or the wrong keyboard",
  (query) => {
    expect(searchBoards(BOARDS, query)).toEqual([BOARDS[1]]);
  },
);
