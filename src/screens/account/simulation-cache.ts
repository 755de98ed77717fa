import { type AccountRun, runOf, type Simulation, simulateAccount } from "../../engine/account/index.ts";
import { readAccount, writeAccount } from "../../formats/documents/account.ts";
import { readEnvelope } from "../../formats/documents/document.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";

let latest: { key: string; simulation: Simulation } | undefined;

/** Everything that decides a run's figures. The day on show is not part of it. */
export function simulationKey(run: AccountRun): string {
  return JSON.stringify(writeAccount({ ...run, day: 0 }));
}

/** Keeps the last simulation, since one edit is checked, shown and stored in turn. */
export function cachedSimulation(run: AccountRun): Simulation {
  const key = simulationKey(run);
  if (latest?.key !== key) latest = { key, simulation: simulateAccount(run) };
  return latest.simulation;
}

/** The run as its document reads back. Throws an `InputError` if a field or the simulation refuses it. */
export function checkedRun(run: AccountRun): AccountRun {
  return readRun(writeAccount(run));
}

/** Reads an account document, or a strategy as a run, and refuses one whose simulation fails. */
export function readRun(input: unknown): AccountRun {
  if (readEnvelope(input).kind === "strategy") return checkedRun(runOf(readStrategy(input)));
  const run = readAccount(input);
  cachedSimulation(run);
  return run;
}
