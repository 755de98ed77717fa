import { InputError } from "../../../engine/core/index.ts";
import type { Chain } from "../../../engine/market/index.ts";
import { exchangeReader } from "../exchange-records.ts";
import type { OnProgress } from "../row-log.ts";
import { dateNormalizer, numberNormalizer } from "./normalize.ts";
import { isBlank, type TextTable } from "./table.ts";

const DATE_FIELD = /date|^dt$/i;

/** Reads a table whose header has an exchange's JSON field names with that exchange's reader. */
export function readAsRecords(
  { rows, delimited, openEnded }: TextTable,
  onProgress?: OnProgress,
): Chain | undefined {
  const headerAt = rows.slice(0, 20).findIndex(exchangeReader);
  const header = rows[headerAt];
  if (!header) return undefined;
  const body = rows.slice(headerAt + 1).filter((row) => !isBlank(row));
  if (openEnded && (body[body.length - 1] ?? header).length < header.length)
    throw new InputError("market-cut-off");
  const number = numberNormalizer(body.flat());
  const normalizers = header.map((name, column) =>
    DATE_FIELD.test(name.trim())
      ? dateNormalizer(
          body.map((row) => row[column] ?? ""),
          "expiry",
        )
      : number,
  );
  const records = body.map((row) =>
    // Cells past the header's end mean that the row has shifted.
    delimited && !isBlank(row.slice(header.length))
      ? null
      : Object.fromEntries(
          header.map((name, column) => [name, normalizers[column]?.(row[column] ?? "") || null]),
        ),
  );
  return exchangeReader(header)?.(records, onProgress);
}
