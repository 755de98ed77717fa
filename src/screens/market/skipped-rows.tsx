import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { groupedBy } from "../../engine/core/index.ts";
import type { SkippedRow } from "../../engine/market/index.ts";
import { Button } from "../../ui/controls/button.tsx";
import { ErrorText } from "../../ui/i18n/error-text.tsx";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { useText } from "../../ui/i18n/use-text.ts";
import { Disclosure } from "../../ui/layout/disclosure.tsx";
import { Table } from "../../ui/layout/table.tsx";

const PAGE = 100;

/** The invalid cell's column and value. */
export function InvalidCell({ field, value }: Pick<SkippedRow, "field" | "value">): ReactNode {
  const text = useText("market");
  if (!field) return null;
  return text(value ? "skipped.cell" : "skipped.column", { column: text(`roles.${field}`), value });
}

function RowList({ rows }: { rows: readonly SkippedRow[] }): ReactNode {
  const { t } = useTranslation("market");
  const format = useFormat();
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <Table caption={t("skipped.title")} hideCaption columns={[t("skipped.row"), t("skipped.text")]}>
        {rows.slice(0, shown).map((row) => (
          <tr key={`${row.row} ${row.text}`}>
            <th scope="row">{format.number(row.row)}</th>
            <td>
              <bdi>{row.text}</bdi> <InvalidCell {...row} />
            </td>
          </tr>
        ))}
      </Table>
      {rows.length > shown && (
        <Button variant="quiet" onClick={() => setShown(shown + 10 * PAGE)}>
          {t("more")}
        </Button>
      )}
    </>
  );
}

/** Every row that was left out, under its reason. */
export function SkippedRows({ skipped }: { skipped: readonly SkippedRow[] }): ReactNode {
  const { t } = useTranslation("market");
  const groups = groupedBy(skipped, ({ reason }) => reason);
  if (groups.length === 0) return null;
  return (
    <section>
      <h3>{t("skipped.title")}</h3>
      {groups.map((rows) => (
        <Disclosure
          key={rows[0].reason}
          title={<ErrorText error={{ code: rows[0].reason, details: {} }} />}
          aside={t("skipped.count", { count: rows.length })}
          defaultOpen={skipped.length <= 10}
        >
          <RowList rows={rows} />
        </Disclosure>
      ))}
    </section>
  );
}
