import { type Calculation, dec, difference, given, smaller } from "../core/index.ts";
import type { Margin } from "../margin/index.ts";
import type { Simulator } from "./simulator.ts";

// How money moves between the learner's free cash and the posted margin.

/** How much a level of margin has risen since `before`, negative where it has fallen. */
export function riseOf(sim: Simulator, before: Margin, level: "initial" | "required"): Calculation {
  const now = sim.margin[level];
  if (before[level].value === "0") return now;
  return difference("account.marginRise", now, given("account.marginBefore", before[level].value));
}

/** Posts what a trade has added to the required margin: the initial margin, then the rest beside it. */
export function postRise(sim: Simulator, before: Margin, proceeds?: Calculation): void {
  const required = riseOf(sim, before, "required");
  if (dec(required.value).lte(0)) return;
  const rise = riseOf(sim, before, "initial");
  const initial = dec(rise.value).gt(required.value) ? required : rise;
  let rest = required;
  if (dec(initial.value).gt(0)) {
    sim.pay("account", "margin", initial, "initial-margin");
    rest = difference("account.beyondInitial", required, given("account.initialPosted", initial.value));
  }
  if (proceeds && sim.rules.margin.required.value === "initial-plus-close") {
    const held = rest.value === proceeds.value ? proceeds : smaller("account.proceedsHeld", [proceeds, rest]);
    sim.pay("account", "margin", held, "proceeds-held");
  } else {
    sim.pay("account", "margin", rest, "margin-added");
  }
}

/** Releases what is posted beyond the required margin. */
export function freeExcess(sim: Simulator): void {
  const { required } = sim.margin;
  const { posted } = sim.state;
  if (dec(posted).lte(required.value)) return;
  const excess = difference("account.excess", given("account.posted", posted), required);
  sim.pay("margin", "account", excess, "margin-freed");
}

/** A buy-back that free cash cannot meet is paid out of the margin. What is left after that is a debt. */
export function drawOnMargin(sim: Simulator): void {
  const { cash, posted } = sim.state;
  if (dec(cash).gte(0)) return;
  const owed = given("account.overdrawn", dec(cash).neg());
  sim.pay(
    "margin",
    "account",
    smaller("account.drawn", [owed, given("account.posted", posted)]),
    "margin-drawn",
  );
}

/** Brings in from outside whatever free cash lacks of `needed`. */
export function depositShortfall(sim: Simulator, needed: Calculation): void {
  const lacking = difference("account.lacking", needed, given("account.cash", sim.state.cash));
  if (dec(lacking.value).gt(0)) sim.pay("bank", "account", lacking, "deposit");
}
