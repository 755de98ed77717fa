import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type History, volatilityWindows } from "../../engine/market/index.ts";
import { useMarketCache } from "../../platform/market-cache/store.ts";
import { Button } from "../../ui/controls/button.tsx";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { Note, Row } from "../../ui/layout/layout.tsx";

interface VolatilityProps {
  onTake(volatility: number): void;
}

function Volatilities({ history, onTake }: VolatilityProps & { history: History }): ReactNode {
  const { t } = useTranslation("market");
  const format = useFormat();
  const windows = volatilityWindows(history.days);
  if (windows.length === 0) return null;
  return (
    <fieldset>
      <legend>
        <Note>{t("history.offer", { name: history.name })}</Note>
      </legend>
      <Row gap={1}>
        {windows.map(({ id, volatility }) => (
          <Button key={id} variant="quiet" onClick={() => onTake(volatility)}>
            {t(`history.windows.${id}`)} {format.percent(volatility)}
          </Button>
        ))}
      </Row>
    </fieldset>
  );
}

/** The volatilities of the histories that the user has loaded, one tap each. Nothing where there are none. */
export function HistoryVolatilities({ onTake }: VolatilityProps): ReactNode {
  return useMarketCache().histories.map((history) => (
    <Volatilities key={history.name} history={history} onTake={onTake} />
  ));
}
