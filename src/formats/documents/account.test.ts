import { expect, test } from "vitest";
import { account, EXPIRY, last, simulate } from "../../engine/account/testing/runs.ts";
import { attempt } from "../../engine/core/index.ts";
import { readAccount, writeAccount } from "./account.ts";

const open = { type: "call", side: "long", count: 1, strike: 500, premium: 30, expiry: EXPIRY };
const expired = { ...open, type: "put", expiry: "1403/10/12" };
const closing = { ...expired, side: "short", premium: 42 };
const fault = (holdings) => attempt(() => readAccount(account([520], { holdings }))).error;

test("an open holding past its expiry is refused, naming the leg", () => {
  for (const holdings of [
    [open, expired],
    [open, { ...expired, count: 2 }, closing],
  ]) {
    expect(fault(holdings)).toMatchObject({
      code: "already-expired",
      path: "holdings[1].expiry",
      details: { context: "put", strike: "500", expiry: "1403/10/12" },
    });
  }
});

test("a closed series may be past its expiry, and leaves only its result", () => {
  // Bought at 30 and sold at 42.
  expect(last(simulate([520], { holdings: [expired, closing] }))).toMatchObject({
    positions: [],
    result: "12000",
  });
});

test("only a closed series may expire before the run does", () => {
  const early = [expired, closing].map((leg) => ({ ...leg, expiry: "1403/10/19" }));
  expect(fault(early.slice(0, 1)).message).toBe("expires-before-run at holdings[0].expiry");
  expect(fault(early)).toBeUndefined();
});

test("an account is written as version 2 only when it uses a field of that version", () => {
  const versionOf = (fields) => writeAccount(readAccount(account([520], { version: 2, ...fields }))).version;
  const uses = [{}, { fromCloses: true }, { postedMargin: 0 }, { carried: { realised: -5 } }];
  expect(uses.map(versionOf)).toEqual([1, 2, 2, 2]);
});
