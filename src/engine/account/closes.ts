import { type Calculation, dec, given } from "../core/index.ts";
import { closeOf, isOption } from "../portfolio/index.ts";
import { closeOut } from "./margin-calls.ts";
import { freeExcess } from "./posting.ts";
import type { Simulator } from "./simulator.ts";
import { holdingGain } from "./trades.ts";

/** Futures are settled through the margin, and through free cash once that is gone. */
function settleFutures(sim: Simulator, gain: Calculation): void {
  sim.pay("market", "margin", gain, "variation");
  const { posted } = sim.state;
  if (posted.startsWith("-"))
    sim.pay("account", "margin", given("account.overdrawn", dec(posted).neg()), "margin-added");
}

/** Marks the account to today's close, then frees margin, calls for it, or closes out an unmet call. */
export function closeDay(sim: Simulator): void {
  const { today, rules, run } = sim;
  const { positions, market: yesterday, marginCall } = sim.state;
  sim.markTo(today);
  for (const position of positions) {
    const [from, to] = [closeOf(position, yesterday), closeOf(position, sim.state.market)];
    if (from === to) continue;
    const gain = holdingGain(
      rules,
      position,
      given("account.previousClose", from),
      given("account.close", to),
    );
    sim.gain(gain);
    if (!isOption(position) && !rules.underlying.paidInFull) settleFutures(sim, gain);
  }
  if (marginCall && !today.halted) {
    sim.record({ kind: "close", called: false });
    closeOut(sim);
    return;
  }
  freeExcess(sim);
  // On the last day there is no next close to call for: settlement takes over.
  const called = !marginCall && today.date < run.expiry && dec(sim.state.posted).lt(sim.margin.minimum.value);
  if (called) sim.update({ marginCall: { since: today.date, ignored: false } });
  sim.record({ kind: "close", called });
}
