import { expect, test } from "vitest";
import english from "../../../../locales/en/strategy-names.json";
import { spoken } from "../../../../locales/fa/catalogue/browse.json";
import persian from "../../../../locales/fa/strategy-names.json";
import { isNamed } from "./search.ts";

const found = (typed: string) =>
  Object.keys(persian).filter((id) => isNamed(typed, [persian[id], english[id]], spoken));

test.each([
  ["كاورد كال", ["covered-call"]],
  ["بول کال اسپرد", ["bull-call-spread"]],
  ["اسپرد صعودی با اختیار خرید", ["bull-call-spread"]],
  ["کندور آهنی معکوس", ["reverse-iron-condor"]],
  ["شورت استرادل", ["short-straddle"]],
  ["استرادل فروش", ["short-straddle"]],
  ["ایرون کندور", ["iron-condor", "reverse-iron-condor", "broken-wing-iron-condor"]],
  ["Double  CAL", ["double-calendar"]],
  ["زرافه", []],
])("«%s» finds %j", (typed, ids) => {
  expect(found(typed)).toEqual(ids);
});
