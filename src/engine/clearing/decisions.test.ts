import { describe, expect, it } from "vitest";
import { rulebookById } from "../rules/index.ts";
import { alternativesOf, playRole } from "./decisions.ts";
import { scenario, trades } from "./testing/scenarios.ts";

const expiry = scenario({
  underlying: { price: "560", cashDayPrice: "540" },
  trades: trades("A<X:5"),
  requests: [{ account: "A" }, { account: "X", settlement: "cash-then-physical" }],
});
const answers = (entries) => new Map(Object.entries(entries));

describe("playing a part", () => {
  it("waits at each day's price for the buyer's decisions", () => {
    const first = playRole(expiry, "A", answers({}));
    expect(first.pending.decision).toMatchObject({ day: -1, choices: ["cash", "wait"] });
    expect(first.result.steps[first.pending.step]).toMatchObject({ kind: "price", price: "540" });
    const second = playRole(expiry, "A", answers({ "-1:C": "wait" }));
    expect(second.result.steps[second.pending.step]).toMatchObject({ kind: "price", price: "560" });
    expect(playRole(expiry, "A", answers({ "-1:C": "wait", "0:C": "physical" })).pending.decision.kind).toBe(
      "funding",
    );
  });

  it("asks nothing more of a party with nothing left to decide", () => {
    expect(playRole(expiry, "A", answers({ "-1:C": "cash" })).pending).toBeUndefined();
    expect(playRole(expiry, "A", answers({ "-1:C": "wait", "0:C": "none" })).pending).toBeUndefined();
  });

  it("offers each party only the choices that the procedure and the price leave it", () => {
    const offered = (account, document) => {
      const all = answers({ "-1:C": "wait", "0:C": "none", funding: "funded" });
      return alternativesOf({ ...expiry, ...document }, account, all).map(
        ({ decision }) => `${decision.day} ${decision.kind}: ${decision.choices.join(" ")}`,
      );
    };
    const funding = "0 funding: funded unfunded";
    const [oneDay, futures] = ["tse-1395", "ime-saffron-1401"].map((id) => ({ rules: rulebookById(id) }));
    const delivery = ["0 request: physical none", funding];
    expect(offered("A", {})).toEqual(["-1 request: cash wait", ...delivery]);
    expect(offered("A", { underlying: { price: "560", cashDayPrice: "500" } })).toEqual(delivery);
    expect(offered("A", oneDay)).toEqual(["0 request: physical cash-then-physical cash none", funding]);
    expect(offered("A", futures)).toEqual(delivery);
    expect(offered("X", {})).toEqual(["-1 consent: agree decline", funding]);
    expect(offered("X", oneDay)).toEqual(["0 consent: agree decline", funding]);
    expect(offered("X", futures)).toEqual([funding]);
    expect(offered("A", { trades: trades("A<X:5 X<A:5") })).toEqual([funding]);
    expect(offered("A", { underlying: { price: "560", halted: true } })).toEqual([]);
  });

  it("waits for the holder of a single contract, and for its writer", () => {
    const single = { ...expiry, trades: trades("A<X:1") };
    const pending = (account, given) => playRole(single, account, answers(given)).pending?.decision.id;
    expect([pending("A", {}), pending("A", { "-1:C": "wait", "0:C": "physical" })]).toEqual([
      "-1:C",
      "funding",
    ]);
    expect([pending("X", {}), pending("X", { "-1:C": "decline" })]).toEqual(["-1:C", "funding"]);
  });

  it("leaves a buyer who does not fund with no money at all for delivery", () => {
    const cheap = { ...expiry, series: [{ ...expiry.series[0], strike: "1", size: 1 }] };
    const physical = (funding) =>
      playRole(cheap, "A", answers({ "-1:C": "wait", "0:C": "physical", funding })).result.series.C.physical;
    expect([physical("funded"), physical("unfunded")]).toEqual([5, 0]);
  });

  it("drops a request for cash on the one day when its fee is not funded", () => {
    const oneDay = { ...expiry, rules: rulebookById("tse-1395"), fees: { charged: true } };
    const inCash = (funding) =>
      playRole(oneDay, "A", answers({ "0:C": "cash", funding })).result.series.C.cash;
    expect([inCash("funded"), inCash("unfunded")]).toEqual([5, 0]);
  });

  it("never rewrites the cash day by a decision of the day after", () => {
    const partly = { ...expiry, fees: { charged: true }, requests: [{ ...expiry.requests[1], count: 2 }] };
    const { result } = playRole(
      partly,
      "A",
      answers({ "-1:C": "cash", "0:C": "physical", funding: "unfunded" }),
    );
    expect(result.series.C).toEqual({ cash: 2, physical: 0, defaulted: 0, lapsed: 3 });
  });

  it("shows what the other choices would have brought", () => {
    const values = (account, given) =>
      alternativesOf(expiry, account, answers(given)).map(({ alternatives }) =>
        alternatives.map(({ value }) => value.value),
      );
    expect(values("A", { "-1:C": "cash" })).toEqual([["200000", "300000"]]);
    expect(values("X", { funding: "funded" })).toEqual([["-300000", "-325000"]]);
  });
});
