import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { rulesOf } from "../../engine/rules/index.ts";
import { useSite } from "../../platform/site/site.ts";
import { Switch } from "../../ui/controls/switch.tsx";
import { Row } from "../../ui/layout/layout.tsx";
import { useBuilder, useView } from "./builder.ts";

export function ViewSwitches(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, readOnly, view, tryEdit } = useBuilder();
  const legLines = useView((state) => state.legLines);
  const houseRates = useSite((site) => site.fees?.[rulesOf(strategy).exchange]);
  return (
    <Row gap={4} className="screen-only">
      <Switch
        label={t("switches.legLines")}
        checked={legLines}
        onChange={(on) => view.setState({ legLines: on })}
      />
      <Switch
        label={t("switches.fees")}
        checked={strategy.fees}
        disabled={readOnly}
        onChange={(fees) => tryEdit(() => ({ ...strategy, fees, feeRates: strategy.feeRates ?? houseRates }))}
      />
    </Row>
  );
}
