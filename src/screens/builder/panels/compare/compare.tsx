import { Pin as PinIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { underOtherRulebooks } from "../../../../engine/strategies/index.ts";
import { Button } from "../../../../ui/controls/button.tsx";
import { useText } from "../../../../ui/i18n/use-text.ts";
import { Note, Row, Stack } from "../../../../ui/layout/layout.tsx";
import { useBuilder } from "../../builder.ts";
import styles from "./compare.module.css";
import { CompareTable } from "./compare-table.tsx";
import { PIN_NUMBERS, pin, sharesAxis, usePins } from "./pins.ts";

/** Pins positions as ghosts on the chart, and sets them beside the present one in a table. */
export function Compare(): ReactNode {
  const { t } = useTranslation("panels");
  const common = useText("common");
  const { strategy } = useBuilder();
  const pins = usePins();
  const full = pins.length === PIN_NUMBERS.length;
  const closed = full || strategy.book.trades.length === 0;

  return (
    <Stack>
      {pins.length > 0 && <CompareTable />}
      {pins.some((other) => !sharesAxis(other.strategy, strategy)) && (
        <Note>{t("compare.otherUnderlying")}</Note>
      )}
      <Stack gap={2} className="screen-only">
        <Note role="status">{t(full ? "compare.full" : "compare.lead")}</Note>
        <Button icon={PinIcon} disabled={closed} onClick={() => pin(strategy)}>
          {t("compare.pin")}
        </Button>
        <fieldset disabled={closed} className={styles.rulebooks}>
          <legend>{t("compare.underRulebook")}</legend>
          <Row>
            {underOtherRulebooks(strategy).map((other) => (
              <Button key={other.market.rules.id} onClick={() => pin(other)}>
                {common(`rulebook.names.${other.market.rules.id}`)}
              </Button>
            ))}
          </Row>
        </fieldset>
      </Stack>
    </Stack>
  );
}
