import { type Calculation, dec, difference, given, smaller } from "../core/index.ts";
import type { Margin } from "../margin/index.ts";
import type { Simulator } from "./simulator.ts";

// How money moves between the learner's free cash and the posted margin.

/** How much a level of margin has risen since `before`, which may be by less than nothing. */
export function riseOf(book: Simulator, before: Margin, level: "initial" | "required"): Calculation {
  const now = book.margin[level];
  if (before[level].value === "0") return now;
  return difference("account.marginRise", now, given("account.marginBefore", before[level].value));
}

/** Posts what a trade has added to the required margin: the initial margin, then the rest beside it. */
export function postRise(book: Simulator, before: Margin, proceeds?: Calculation): void {
  const required = riseOf(book, before, "required");
  if (dec(required.value).lte(0)) return;
  const rise = riseOf(book, before, "initial");
  const initial = dec(rise.value).gt(required.value) ? required : rise;
  let rest = required;
  if (dec(initial.value).gt(0)) {
    book.pay("account", "margin", initial, "initial-margin");
    rest = difference("account.beyondInitial", required, given("account.initialPosted", initial.value));
  }
  if (proceeds && book.rules.margin.required.value === "initial-plus-close") {
    const held = rest.value === proceeds.value ? proceeds : smaller("account.proceedsHeld", [proceeds, rest]);
    book.pay("account", "margin", held, "proceeds-held");
  } else {
    book.pay("account", "margin", rest, "margin-added");
  }
}

/** Whatever is posted beyond the required margin is the learner's again. */
export function freeExcess(book: Simulator): void {
  const { required } = book.margin;
  const { posted } = book.balances;
  if (dec(posted).lte(required.value)) return;
  const excess = difference("account.excess", given("account.posted", posted), required);
  book.pay("margin", "account", excess, "margin-freed");
}

/** A buy-back that free cash cannot meet is paid out of the margin. What is left after that is a debt. */
export function drawOnMargin(book: Simulator): void {
  const { cash, posted } = book.balances;
  if (dec(cash).gte(0)) return;
  const owed = given("account.overdrawn", dec(cash).neg());
  book.pay(
    "margin",
    "account",
    smaller("account.drawn", [owed, given("account.posted", posted)]),
    "margin-drawn",
  );
}

/** Brings in from outside whatever free cash lacks of `needed`. */
export function depositShortfall(book: Simulator, needed: Calculation): void {
  const lacking = difference("account.lacking", needed, given("account.cash", book.balances.cash));
  if (dec(lacking.value).gt(0)) book.pay("bank", "account", lacking, "deposit");
}
