import { describe, expect, it } from "vitest";
import { readExpiry, writeExpiry } from "../../formats/documents/expiry.ts";
import { rulebookById } from "../rules/index.ts";
import { addEntry, changeRulebook, moveTradeEarlier, removeEntry } from "./edits.ts";
import { scenario, trades } from "./testing/scenarios.ts";

const expiry = scenario({
  trades: trades("A<X:1 B<X:2 B<Y:3"),
  funds: { X: { shares: 5 } },
  requests: [{ account: "A" }],
});

describe("edits to a scenario", () => {
  it("remove a party's or a series' trades and requests with it", () => {
    expect(removeEntry(expiry, "accounts", 0)).toMatchObject({ trades: trades("B<X:2 B<Y:3"), requests: [] });
    expect(removeEntry(expiry, "series", 0)).toMatchObject({ trades: [], requests: [] });
    expect(removeEntry(expiry, "trades", 1)).toMatchObject({
      trades: trades("A<X:1 B<Y:3"),
      requests: expiry.requests,
    });
  });

  it("build a sound scenario from nothing, one entry at a time", () => {
    const empty = { ...expiry, series: [], accounts: [], trades: [], requests: [] };
    expect(addEntry(empty, "trades")).toBeNull();
    expect(addEntry({ ...empty, accounts: expiry.accounts }, "trades")).toBeNull();
    expect(addEntry({ ...empty, series: expiry.series, accounts: [{ id: "A" }] }, "trades")).toBeNull();
    const built = ["accounts", "accounts", "series", "trades", "requests"].reduce(
      (sofar, list) => readExpiry(writeExpiry(addEntry(sofar, list))),
      empty,
    );
    expect(built).toMatchObject({ trades: [{ buyer: "A", seller: "B" }], requests: [{ account: "A" }] });
  });

  it("go round the alphabet again for more names", () => {
    let crowd = { ...expiry, accounts: [] };
    while (crowd.accounts.length < 28) crowd = addEntry(crowd, "accounts");
    expect(crowd.accounts.slice(25).map(({ id }) => id)).toEqual(["Z", "A2", "B2"]);
  });

  it("keep an adjusted size under another rulebook", () => {
    const adjusted = { ...expiry, series: [{ ...expiry.series[0], size: 1389 }] };
    expect(changeRulebook(adjusted, rulebookById("tse-1395")).series[0].size).toBe(1389);
  });

  it("offer a request to the first buyer who has none", () => {
    expect(addEntry(expiry, "requests").requests[1]).toMatchObject({ account: "B", series: "C" });
  });

  it("move a trade one place earlier", () => {
    expect(moveTradeEarlier(expiry, 2).trades).toEqual(trades("A<X:1 B<Y:3 B<X:2"));
  });

  it("give a series the new rulebook's size, and drop shares where there are none", () => {
    const saffron = changeRulebook(expiry, rulebookById("ime-saffron-1401"));
    expect([saffron.series[0].size, saffron.accounts[1].shares]).toEqual([100, undefined]);
    expect(changeRulebook(expiry, rulebookById("tse-1395")).accounts[1].shares).toBe(5);
  });
});
