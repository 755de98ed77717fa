import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { withBook } from "../../engine/strategies/index.ts";
import { siteFees } from "../../platform/site/broker-fees.ts";
import { Switch } from "../../ui/controls/switch.tsx";
import { Row } from "../../ui/layout/layout.tsx";
import { useBuilder, useView } from "./builder.ts";

export function ViewSwitches(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, readOnly, view, tryEdit } = useBuilder();
  const legLines = useView((state) => state.legLines);
  const { book, market } = strategy;
  return (
    <Row gap={4} className="screen-only">
      <Switch
        label={t("switches.legLines")}
        checked={legLines}
        onChange={(on) => view.setState({ legLines: on })}
      />
      <Switch
        label={t("switches.fees")}
        checked={book.fees.charged}
        disabled={readOnly}
        onChange={(charged) =>
          tryEdit(() =>
            withBook(strategy, { fees: { charged, rates: book.fees.rates ?? siteFees(market.rules).rates } }),
          )
        }
      />
    </Row>
  );
}
