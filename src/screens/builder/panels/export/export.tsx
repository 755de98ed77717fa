import { FileSpreadsheet, Image, Printer } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { amount, dec } from "../../../../engine/core/index.ts";
import { marginCurve } from "../../../../engine/margin/index.ts";
import { CSV_TYPE, toCsv } from "../../../../formats/csv.ts";
import { download } from "../../../../platform/download.ts";
import { Button } from "../../../../ui/controls/button.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../../ui/layout/disclosure.tsx";
import { Note, Row, Stack } from "../../../../ui/layout/layout.tsx";
import { Notice } from "../../../../ui/layout/notice.tsx";
import { useBuilder } from "../../builder.ts";
import { LEVELS } from "../../chart/margin-lines.ts";
import { PriceTable } from "../../chart/price-table.tsx";
import { drawPoster } from "../../share/picture.ts";
import { usePoster } from "../../share/use-poster.ts";
import { useHeat } from "../time/use-heat.ts";

const CSV_ROWS = 50;
const CSV_DATES = 61;

/** The chart as a picture, its table for a spreadsheet, and the page on paper. */
export function Export(): ReactNode {
  const { t } = useTranslation("panels");
  const build = useTranslation("build").t;
  const format = useFormat();
  const { strategy } = useBuilder();
  const poster = usePoster();
  const { prices, dates, results } = useHeat(CSV_ROWS, CSV_DATES);
  const [failed, setFailed] = useState(false);

  async function savePicture(): Promise<void> {
    const picture = await drawPoster(poster());
    setFailed(!picture);
    if (picture) download("ekhtiar-chart.png", picture, picture.type);
  }

  function saveTable(): void {
    const unit = format.unitName;
    const inUnit = (rials: number): string => amount(format.inUnit(dec(rials).toDecimalPlaces(2)));
    const margin = marginCurve(strategy.book, strategy.market);
    const header = [
      t("heat.price", { unit }),
      ...dates.map((date) => t("export.resultOn", { date, unit })),
      ...LEVELS.map((level) => t("export.marginToday", { level: build(`table.levels.${level}`), unit })),
    ];
    const rows = prices.map((price, row) =>
      [price, ...(results[row] ?? []), ...LEVELS.map((level) => margin(price)[level])].map(inUnit),
    );
    download("ekhtiar-table.csv", toCsv([header, ...rows.reverse()]), CSV_TYPE);
  }

  return (
    <Stack gap={2}>
      <Row>
        <Button icon={Image} onClick={savePicture}>
          {t("export.picture")}
        </Button>
        <Button icon={FileSpreadsheet} onClick={saveTable}>
          {t("export.table")}
        </Button>
        <Button icon={Printer} onClick={() => print()}>
          {t("export.print")}
        </Button>
      </Row>
      {failed && <Notice tone="error">{t("export.failed")}</Notice>}
      <Note>{t("export.note")}</Note>
      <Disclosure title={build("table.title")}>
        <PriceTable />
      </Disclosure>
    </Stack>
  );
}
