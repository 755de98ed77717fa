import { generate } from "../generate.ts";
import { NEWEST_GENERATOR } from "../versions.ts";

export function generateMany(source, count, version = NEWEST_GENERATOR, today = undefined) {
  return Array.from({ length: count }, (_, seed) => generate({ source, seed, version }, today));
}

export const STRADDLE = {
  kind: "strategy",
  version: 1,
  rulebook: "tse-1403",
  date: "1403/09/26",
  underlying: { name: "ذوب", price: "480" },
  legs: [
    { type: "call", side: "long", count: 2, strike: "500", premium: "32", expiry: "1403/10/26" },
    { type: "put", side: "long", count: 2, strike: "500", premium: "41", expiry: "1403/10/26" },
  ],
};

/** B sends no exercise request, so half of the writer's calls lapse. */
export const SCENARIO = {
  kind: "expiry",
  version: 1,
  rulebook: "tse-1403",
  underlying: { price: "600" },
  series: [{ id: "C", type: "call", strike: "500" }],
  accounts: [{ id: "A" }, { id: "B" }, { id: "__proto__", shares: 10_000 }],
  trades: [
    { series: "C", buyer: "A", seller: "__proto__", count: 5 },
    { series: "C", buyer: "B", seller: "__proto__", count: 5 },
  ],
  requests: [{ account: "A", series: "C" }],
};
