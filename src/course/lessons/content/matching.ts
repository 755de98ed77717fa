import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { intrinsicValue } from "../../../engine/instruments/index.ts";
import { exampleExpiry, type TradeRow, tradedBy, withRequests } from "../../expiries.ts";
import type { ExpiryViewState } from "../experiment-state.ts";
import { choice, edited } from "../kit/controls.ts";
import { contractsFor, expiryView, request } from "../kit/expiries.ts";
import { KHODRO, option } from "../kit/positions.ts";
import { reading } from "../kit/readings.ts";
import { experiment, type Lesson, type LessonReading, practice, question } from "../lesson.ts";

const call = option(KHODRO, "long", "call", 3000);
const final = 3300;
const rules = KHODRO.rules.expiry;

/** The two cases of the notice of 1395: the same writers, and more buyers who want only cash. */
function market(cashOnly: number, physical: number): ExpiryScenario {
  const [willing, unwilling] = [60, 40];
  const withBabak = Math.min(cashOnly, willing);
  const trades: TradeRow[] = [
    ["you", "babak", withBabak],
    ["you", "reza", cashOnly - withBabak],
    ["mina", "babak", willing - withBabak],
    ["mina", "reza", unwilling - physical - (cashOnly - withBabak)],
    ["leila", "reza", physical],
  ];
  const expiry = exampleExpiry(
    KHODRO,
    call,
    final,
    trades.filter(([, , count]) => count > 0),
  );
  return withRequests(expiry, {
    you: "cash",
    mina: "cash-then-physical",
    leila: "physical",
    babak: "cash-then-physical",
  });
}
const first = market(50, 20);
const second = market(70, 10);
const withFallback = withRequests(second, { you: "cash-then-physical" });

const split =
  (id: string) =>
  ({ document }: ExpiryViewState): LessonReading[] => [
    reading(`${id}-in-cash`, "number", contractsFor(document, id, "cash-settlement")),
    reading(`${id}-delivered`, "number", contractsFor(document, id, "delivery")),
  ];

const buyers = choice("crowd", ["first", "second"], {
  get: ({ document }: ExpiryViewState) =>
    tradedBy(document, "you") === tradedBy(first, "you") ? "first" : "second",
  set: (state, name) => edited(state, name === "first" ? first : second),
});

const stranded = tradedBy(second, "you") - contractsFor(second, "you", "cash-settlement");
const deadline = rules.deadline?.value;

export const lesson: Lesson = {
  figures: {
    you: tradedBy(first, "you"),
    mina: tradedBy(first, "mina"),
    leila: tradedBy(first, "leila"),
    babak: tradedBy(first, "babak"),
    reza: tradedBy(first, "reza"),
    minaCash: contractsFor(first, "mina", "cash-settlement"),
    minaDelivered: contractsFor(first, "mina", "delivery"),
    more: tradedBy(second, "you"),
    stranded,
    lost: intrinsicValue(call.instrument, final).times(call.instrument.size * stranded),
    carefulCash: contractsFor(withFallback, "you", "cash-settlement"),
    carefulDelivered: contractsFor(withFallback, "you", "delivery"),
    deadline: deadline && "at" in deadline ? deadline.at : "",
    deliveryDay: rules.deliveryDay.value,
    paymentDay: rules.paymentDay.value,
  },
  steps: [
    experiment({
      id: "order",
      state: expiryView(withRequests(first, { babak: "none" })),
      controls: [request("consent", "babak", ["none", "cash-then-physical"])],
      goal: { consent: "cash-then-physical" },
      watch: split("mina"),
    }),
    experiment({
      id: "stranded",
      state: expiryView(first),
      controls: [buyers],
      goal: { crowd: "second" },
      watch: split("you"),
    }),
    experiment({
      id: "careful",
      state: expiryView(second),
      controls: [request("request", "you", ["cash", "cash-then-physical"])],
      goal: { request: "cash-then-physical" },
      watch: split("you"),
    }),
    question("writer"),
    question("clock"),
    practice("matching"),
  ],
};
