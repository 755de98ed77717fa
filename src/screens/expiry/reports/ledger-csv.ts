import type { TFunction } from "i18next";
import { accountOf, type ClearingTransfer, signedAmount } from "../../../engine/clearing/index.ts";
import { toCsv } from "../../../formats/csv.ts";
import type { ScenarioNames } from "../names.ts";
import { dayCode } from "../playback/timeline.tsx";
import type { SettledRun } from "../settled-run.ts";

const ASSETS = ["cash", "shares", "futures", "contracts"] as const;

/** The transfers that involve `party`, or all of them if it is empty. */
export function entriesFor(
  transfers: readonly ClearingTransfer[],
  party: string,
): readonly ClearingTransfer[] {
  return party === "" ? transfers : transfers.filter((transfer) => accountOf(transfer) === party);
}

/** One row for each entry, signed as its account sees it. Each asset has a column, so that a spreadsheet can add it up. */
export function ledgerCsv(
  { steps, days }: SettledRun,
  party: string,
  names: ScenarioNames,
  t: TFunction<"expiry">,
): string {
  const head = (["step", "day", "date", "party", "series", "why", ...ASSETS] as const).map((column) =>
    t(`ledger.csv.${column}`),
  );
  const rows = steps.flatMap((step, index) => {
    const today = days.find(({ day }) => day === step.day);
    const day = dayCode(step) ?? (today ? t(`timeline.${today.role}`) : "");
    return entriesFor(step.transfers, party).map((transfer) => [
      index + 1,
      day,
      today?.date ?? "",
      names.party(accountOf(transfer)),
      names.series(transfer.series),
      t(`ledger.why.${transfer.reason}`),
      ...ASSETS.map((asset) => (asset === transfer.asset ? signedAmount(transfer).toString() : "")),
    ]);
  });
  return toCsv([head, ...rows]);
}
