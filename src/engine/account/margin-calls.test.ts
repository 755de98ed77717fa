import { describe, expect, it } from "vitest";
import { calledAmount } from "./state.ts";
import {
  account,
  answer,
  buy,
  DAYS,
  last,
  on,
  PLAIN,
  refusal,
  sell,
  settle,
  simulate,
  simulated,
} from "./testing/runs.ts";
import { buyBackRange, forksAt, outcomeOn } from "./what-if.ts";

// Ten calls at 500 are sold at 530: 110,000 + 30,000 is posted for each. At 580 each requires
// 120,000 + 80,000, of which 70% is exactly what is posted; at 581 it is 700 more.
const sale = sell(0, 10, "call", 500);
const rising = (closes, ...actions) => account([530, ...closes], { ...PLAIN, actions: [sale, ...actions] });
const called = (...actions) => simulated(rising([581, 600, 540], ...actions)).simulation;

describe("a margin call", () => {
  it("does not come exactly at the minimum", () => {
    const { simulation } = simulated(rising([580]));
    expect(on(simulation, 1)).toMatchObject({ posted: "1400000", minimum: "1400000" });
    expect(simulation.waiting).toBe("expiry");
  });

  it("comes one rial further, stops the run, and asks for the required margin", () => {
    const simulation = called();
    expect(simulation).toMatchObject({ waiting: "call" });
    expect(simulation.steps.at(-1)).toMatchObject({ kind: "close", called: true, day: 1 });
    expect(calledAmount(last(simulation)).value).toBe("610000");
  });

  it("is paid from free cash, and from outside for what that lacks", () => {
    expect(on(called(answer(1, "pay")), 1)).toMatchObject({ posted: "2010000", deposited: "10000000" });
    const poor = simulated({ ...rising([581], answer(1, "pay")), cash: 1_200_000 }).simulation;
    expect(on(poor, 1)).toMatchObject({ posted: "2010000", cash: "0", deposited: "1710000" });
  });

  it("stays open after too small a buy-back", () => {
    const { run, simulation } = simulated(rising([581]));
    // 1,400,000 is enough for six contracts at 201,000.
    expect(buyBackRange(run, simulation, simulation.steps.at(-1))).toEqual({ enough: 4, all: 10 });
    expect(called(answer(1, "buy-back", 3)).waiting).toBe("call");
    expect(on(called(answer(1, "buy-back", 4)), 1)).toMatchObject({
      posted: "1206000",
      marginCall: undefined,
    });
  });

  it("is met by shares, which free the margin", () => {
    const covered = on(called(answer(1, "cover")), 1);
    expect(covered).toMatchObject({
      underlying: 10_000,
      posted: "0",
      cash: "4490000",
      marginCall: undefined,
    });
  });

  it("is met by an ordinary order too", () => {
    expect(called(buy(1, 10, "call", 500)).waiting).toBeUndefined();
  });

  it("ends, if ignored, in a close-out at the next close", () => {
    const simulation = called(answer(1, "ignore"));
    expect(simulation.steps.find(({ kind }) => kind === "close-out")).toMatchObject({
      day: 2,
      after: { positions: [], posted: "0", result: "-700000" },
    });
  });

  it("waits for the underlying to reopen before the close-out", () => {
    const events = [{ kind: "halt", date: DAYS[2], until: DAYS[4] }];
    const { simulation } = simulated({ ...rising([581], answer(1, "ignore")), events });
    expect(simulation.steps.find(({ kind }) => kind === "close-out").day).toBe(5);
  });

  it("leaves covered calls and bought options out of the close-out", () => {
    const actions = [buy(0, 3000, "underlying"), buy(0, 1, "put", 500), sale, answer(1, "ignore")];
    const { options } = on(simulate([530, 600], { ...PLAIN, actions }), 2);
    expect(options.map(({ count }) => count)).toEqual([1, -3]);
  });

  it("lets options be bought back while a queue keeps the learner in futures", () => {
    const queued = (...actions) =>
      simulate([400_000, 420_000], {
        ...PLAIN,
        rulebook: "ime-saffron-1401",
        cash: 1e9,
        actions: [sell(0, 9, "underlying"), ...actions, answer(1, "buy-back")],
      });
    expect(last(queued(sell(0, 1, "call", 400_000)))).toMatchObject({ options: [], underlying: -9 });
    expect(refusal(queued).code).toBe("buying-queue");
  });

  it("can come from extra margin alone", () => {
    const events = [{ kind: "extra-margin", date: DAYS[3], rate: "0.5" }];
    const { simulation } = simulated({ ...rising([530]), events });
    expect(simulation.waiting).toBe("call");
    expect(last(simulation)).toMatchObject({ required: "2100000", minimum: "1470000", posted: "1400000" });
  });

  it("refuses an answer that fits nothing", () => {
    expect(refusal(() => simulated(rising([530], answer(1, "pay")))).code).toBe("no-margin-call");
    const puts = [sell(0, 1, "put", 500), answer(1, "cover")];
    expect(refusal(() => simulate([500, 300], { ...PLAIN, actions: puts })).code).toBe("nothing-to-cover");
  });

  it("shows what each answer would have brought", () => {
    const { run, simulation } = simulated(rising([581, 600, 540]));
    const call = simulation.steps.at(-1);
    const ends = forksAt(run, simulation, call).map((fork) => [
      fork.answer,
      outcomeOn(fork.steps, call, 9, true).result,
    ]);
    expect(ends).toEqual([
      [{ choice: "pay" }, "-100000"],
      [{ choice: "buy-back", count: 4 }, String(-4 * 51_000 - 6 * 10_000)],
      [{ choice: "buy-back" }, "-510000"],
      [{ choice: "cover" }, "-510000"],
      [{ choice: "ignore" }, "-700000"],
    ]);
  });
});

describe("expiry", () => {
  const ended = (closes, order, choice, more = {}) =>
    last(simulate(closes, { ...PLAIN, actions: [order, settle(choice)], ...more }));

  it("lets an option in the money lapse without a request", () => {
    expect(ended([530], buy(0, 1, "call", 500), { exercise: false }).result).toBe("-30000");
    expect(ended([530], buy(0, 1, "call", 500), {})).toMatchObject({ result: "0", underlying: 1000 });
  });

  it("charges a writer without the shares the difference and the penalty", () => {
    expect(ended([530], sale, { funded: false }).result).toBe("-50000");
  });

  it("settles in cash by the price of the day before", () => {
    const closes = [...Array(8).fill(530), 540, 520];
    expect(ended(closes, buy(0, 1, "call", 500), { cash: true })).toMatchObject({
      result: "10000",
      underlying: 0,
    });
  });

  it("settles a halted underlying in cash at its last close", () => {
    const events = [{ kind: "halt", date: DAYS[2], until: "1403/11/10" }];
    const end = ended([530, 550, 100], buy(0, 1, "call", 500), { exercise: false }, { events });
    expect(end).toMatchObject({ result: "20000", underlying: 0 });
  });

  it("takes the exercise fee and the tax", () => {
    const held = { holdings: [{ type: "underlying", side: "long", count: 1000, price: 530 }], fees: true };
    // 1,967 to buy the shares, 31 to sell the call, 250 to be assigned and 2,500 of tax.
    expect(ended([530], sell(0, 1, "call", 500), {}, held).result).toBe("-4748");
  });
});
