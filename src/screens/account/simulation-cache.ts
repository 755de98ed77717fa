import {
  type AccountRun,
  type Simulation,
  simulateAccount,
  unansweredCall,
} from "../../engine/account/index.ts";
import { attempt } from "../../engine/core/index.ts";
import { readAccount, writeAccount } from "../../formats/documents/account.ts";
import { readEnvelope } from "../../formats/documents/document.ts";
import { migratedRun } from "../../formats/documents/stored-account.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";
import { startRun } from "./new-runs.ts";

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
  const read = readAccount(writeAccount(run));
  cachedSimulation(read);
  return read;
}

const migrated = new WeakSet<AccountRun>();

/** Whether reading this run had to change its actions. */
export function wasMigrated(run: AccountRun): boolean {
  return migrated.has(run);
}

/** Reads an account document, or a strategy as a run, and refuses one whose simulation fails. */
export function readRun(input: unknown): AccountRun {
  if (readEnvelope(input).kind === "strategy") return checkedRun(startRun(readStrategy(input)));
  const stored = readAccount(input);
  const { value } = attempt(() => cachedSimulation(stored));
  const run = value && !unansweredCall(value) ? stored : migratedRun(stored);
  cachedSimulation(run);
  if (run !== stored) migrated.add(run);
  return run;
}
