import Papa from "papaparse";
import { expect, it } from "vitest";
import { settle } from "../../../engine/clearing/index.ts";
import { scenario, trades } from "../../../engine/clearing/testing/scenarios.ts";
import { descriptionContextIn } from "../testing/description-context.ts";
import { ledgerCsv } from "./ledger-csv.ts";

it("writes one party's entries with plain signed numbers, and keeps a name from running as a formula", async () => {
  const expiry = scenario({
    date: "1403/10/26",
    trades: trades("A<X:2"),
    funds: { A: { name: '=HYPERLINK("x"),سارا' } },
    requests: [{ account: "A" }],
  });
  const { names, t } = (await descriptionContextIn("fa"))(expiry);
  const csv = ledgerCsv({ expiry, ...settle(expiry) }, "A", names, t);
  const [head, ...rows] = Papa.parse(csv.trim()).data;
  expect(csv[0]).toBe("\ufeff");
  expect(head[6]).toBe("وجه نقد (ریال)");
  expect(new Set(rows.map((row) => row[3]))).toEqual(new Set([`'=HYPERLINK("x"),سارا`]));
  expect(rows.map((row) => [row[1], row[2], ...row.slice(6)])).toEqual([
    ["T−1", "1403/10/24", "", "", "", "2"],
    ["T", "1403/10/26", "", "", "", "-2"],
    ["T+2", "1403/10/30", "", "2000", "", ""],
    ["T+2", "1403/10/30", "-1000000", "", "", ""],
  ]);
});
