import { historyRun, lastStart, USUAL_TERM } from "../../../engine/account/index.ts";
import type { History } from "../../../engine/market/index.ts";
import { writeAccount } from "../../../formats/documents/account.ts";
import { openDocument } from "../../../platform/links/links.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { siteHolidays } from "../../../platform/site/today-market.ts";
/** Opens a history's last weeks on the account screen. Throws an `InputError` where it is too short. */
export function openInAccount(history: History): void {
  const from = lastStart(history.days, USUAL_TERM);
  if (from) openDocument(writeAccount(historyRun(history, from, USUAL_TERM, startOn, siteHolidays())));
}
