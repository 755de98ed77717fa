import { expect, it } from "vitest";
import { Ledger } from "./ledger.ts";
import { changeFor } from "./transfer.ts";

const moved = (from, to, asset, amount, series?) => ({ from, to, asset, amount, series, reason: "test" });

function posted(...transfers) {
  const ledger = new Ledger();
  for (const transfer of transfers) ledger.post(transfer);
  return (party) => {
    const { cash, shares, futures, contracts } = ledger.of(party);
    return [cash.toString(), shares, futures, [...contracts].map((entry) => entry.join(" "))];
  };
}

it("posts each transfer to both of its ends, and keeps assets and series apart", () => {
  const balancesOf = posted(
    moved("A", "B", "cash", "0.1"),
    moved("A", "B", "cash", "0.2"),
    moved("B", "A", "shares", "1000"),
    moved("B", null, "futures", "2"),
    moved("A", "B", "contracts", "5", "call"),
    moved("B", "A", "contracts", "3", "put"),
  );
  expect(["A", "B", null, "C"].map(balancesOf)).toEqual([
    ["-0.3", 1000, 0, ["call -5", "put 3"]],
    ["0.3", -1000, -2, ["call 5", "put -3"]],
    ["0", 0, 2, []],
    ["0", 0, 0, []],
  ]);
});

it("adds the parts of a contract up to a whole one", () => {
  const parts = ["0.333333333333", "0.666666666666"].map((part) =>
    moved("A", "B", "contracts", part, "call"),
  );
  expect(posted(...parts)("B")[3]).toEqual(["call 1"]);
});

it("signs a transfer for each party", () => {
  const changes = ["A", "B", "C"].map((party) => changeFor(party, moved("A", "B", "cash", "7")).toString());
  expect(changes).toEqual(["-7", "7", "0"]);
});
