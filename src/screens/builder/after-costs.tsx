import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Calculation } from "../../engine/core/index.ts";
import { Money } from "../../ui/money.tsx";

/** The loss that costs turn a headline figure into. */
export function AfterCosts({ result }: { result: Calculation }): ReactNode {
  const { t } = useTranslation("build");
  return (
    <>
      {t("figures.afterCosts")} <Money bare signed decimals={0} value={result.value} />
    </>
  );
}
