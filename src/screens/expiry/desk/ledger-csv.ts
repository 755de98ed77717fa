import type { TFunction } from "i18next";
import { accountOf, type ClearingTransfer, signedAmount } from "../../../engine/clearing/index.ts";
import { toCsv } from "../../../formats/csv.ts";
import type { Names } from "../names.ts";
import type { Show } from "../show.ts";
import { codeOf } from "../theatre/timeline.tsx";

const ASSETS = ["cash", "shares", "futures", "contracts"] as const;

/** A step's transfers that touch a party, or all of them. */
export function entriesFor(
  transfers: readonly ClearingTransfer[],
  party: string,
): readonly ClearingTransfer[] {
  return party === "" ? transfers : transfers.filter((transfer) => accountOf(transfer) === party);
}

/** One row for each entry, signed as its account sees it. Each asset has a column, so that a spreadsheet can add it up. */
export function ledgerCsv(
  { steps, days }: Show,
  party: string,
  names: Names,
  t: TFunction<"expiry">,
): string {
  const head = (["step", "day", "date", "party", "series", "why", ...ASSETS] as const).map((column) =>
    t(`ledger.csv.${column}`),
  );
  const rows = steps.flatMap((step, index) => {
    const today = days.find(({ day }) => day === step.day);
    const day = codeOf(step) ?? (today ? t(`timeline.${today.role}`) : "");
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
