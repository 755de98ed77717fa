import { expect, test } from "vitest";
import { rulebookById } from "../rules/index.ts";
import { queueOf } from "./queues.ts";

test.each([
  [
    "a close at the top of a 3% band, before the rulebook had that band",
    "tse-1403",
    "2427",
    { previousClose: "2357" },
    "buy",
  ],
  ["the top of a 5% band", "tse-1403", "1050", { previousClose: "1000" }, "buy"],
  [
    "a rise of 5% where the band is 3%, as after a halt",
    "tse-1405",
    "1050",
    { previousClose: "1000" },
    undefined,
  ],
  ["the bottom of the band", "tse-1405", "2287", { previousClose: "2357" }, "sell"],
  [
    "a cheap share, whose limit is rounded by a third of a per cent",
    "tse-1405",
    "205",
    { previousClose: "200", last: "206" },
    "buy",
  ],
  ["a tick under that limit", "tse-1405", "205", { previousClose: "200" }, undefined],
  ["a rise inside the band", "tse-1405", "16570", { previousClose: "16120" }, undefined],
  [
    "a last trade that has left the limit",
    "tse-1405",
    "2427",
    { previousClose: "2357", last: "2400" },
    undefined,
  ],
  [
    "an order book with sellers, at the limit",
    "tse-1405",
    "2427",
    { previousClose: "2357", queue: "none" },
    undefined,
  ],
  [
    "an order book with a queue, in a band of its own",
    "tse-1405",
    "1010",
    { previousClose: "1000", queue: "buy" },
    "buy",
  ],
  ["no previous close", "tse-1405", "2427", undefined, undefined],
])("%s", (_, rulebook, underlyingPrice, underlyingDay, queue) => {
  expect(queueOf(rulebookById(rulebook), { underlyingPrice, underlyingDay })).toBe(queue);
});
