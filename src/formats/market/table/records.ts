import { InputError } from "../../../engine/core/index.ts";
import type { Chain } from "../../../engine/market/index.ts";
import { exchangeReader } from "../exchange-records.ts";
import type { OnProgress } from "../row-log.ts";
import { dateSpelling, numberSpelling } from "./spelling.ts";
import { isBlank, type Table } from "./table.ts";

const DATE_FIELD = /date|^dt$/i;

/** An exchange's own records keep their meaning when someone has saved them as a table. */
export function readAsRecords(
  { rows, delimited, openEnded }: Table,
  onProgress?: OnProgress,
): Chain | undefined {
  const headerAt = rows.slice(0, 20).findIndex(exchangeReader);
  const header = rows[headerAt];
  if (!header) return undefined;
  const body = rows.slice(headerAt + 1).filter((row) => !isBlank(row));
  if (openEnded && (body[body.length - 1] ?? header).length < header.length)
    throw new InputError("market-cut-off");
  const number = numberSpelling(body.flat());
  const spellings = header.map((name, column) =>
    DATE_FIELD.test(name.trim())
      ? dateSpelling(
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
          header.map((name, column) => [name, spellings[column]?.(row[column] ?? "") || null]),
        ),
  );
  return exchangeReader(header)?.(records, onProgress);
}
