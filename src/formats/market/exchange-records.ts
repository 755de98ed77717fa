import type { Chain } from "../../engine/market/index.ts";
import { readIme } from "./ime.ts";
import { readOptionBoard } from "./option-board.ts";
import type { OnProgress } from "./row-log.ts";
import { readMarketWatch } from "./whole-market.ts";

type RecordsReader = (records: readonly unknown[], onProgress?: OnProgress) => Chain;

/** Picks the reader for an exchange's format by field names. Undefined if none matches. */
export function exchangeReader(fields: readonly string[]): RecordsReader | undefined {
  const names = new Set(fields.map((name) => name.trim().toLowerCase()));
  if (["lval18afc_c", "lval18afc_p", "lval30_c", "lval30_p"].some((name) => names.has(name)))
    return readOptionBoard;
  if (names.has("lva") && names.has("lvc")) return readMarketWatch;
  if (["callcontractcode", "putcontractcode", "contractdescription"].some((name) => names.has(name)))
    return readIme;
  return undefined;
}
