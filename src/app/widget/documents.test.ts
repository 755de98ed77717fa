import { expect, test } from "vitest";
import { readHostDocument } from "./documents.ts";
import { orderFor } from "./order.ts";

const terms = {
  version: 1,
  rulebook: "tse-1403",
  date: "1403/09/26",
  underlying: { name: "ذوب", price: "480" },
};

test("a host's account is refused when its simulation fails", async () => {
  const account = {
    ...terms,
    kind: "account",
    expiry: "1403/10/26",
    cash: "0",
    path: { kind: "random", seed: 1 },
  };
  const order = { kind: "order", date: "1403/09/26", type: "call", side: "buy", count: 1, strike: "500" };
  await expect(readHostDocument(account)).resolves.toMatchObject(account);
  await expect(readHostDocument({ ...account, actions: [order] })).rejects.toMatchObject({
    path: expect.stringMatching(/^actions\[0\]/),
  });
});

test("an order lists each leg as it was entered, beside the document", async () => {
  const call = { type: "call", count: 2, strike: "500", size: 1000, expiry: "1403/10/26", premium: "30" };
  const legs = [
    { ...call, side: "long" },
    { ...call, side: "short", count: 1 },
    { type: "underlying", side: "long", count: 1000, price: "470" },
  ];
  const board = { kind: "market", contracts: [{ ...call, symbol: "ضذوب1003" }] };
  const document = await readHostDocument({ ...terms, kind: "strategy", board, legs });
  expect(orderFor(document)).toStrictEqual({
    underlying: "ذوب",
    legs: [{ ...legs[0], symbol: "ضذوب1003" }, { ...legs[1], symbol: "ضذوب1003" }, legs[2]],
    document,
  });
});
