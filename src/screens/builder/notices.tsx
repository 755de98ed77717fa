import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { builtInBoardOf, chainPrices } from "../../engine/market/index.ts";
import { Button } from "../../ui/controls/button.tsx";
import { ErrorText } from "../../ui/i18n/error-text.tsx";
import { useText } from "../../ui/i18n/use-text.ts";
import { Note, Stack } from "../../ui/layout/layout.tsx";
import { Notice } from "../../ui/layout/notice.tsx";
import { useBuilder, useView } from "./builder.ts";

/** Why the last tap changed nothing. */
export function Refusal(): ReactNode {
  const { view } = useBuilder();
  const refusal = useView((state) => state.refusal);
  return (
    refusal && (
      <Notice tone="error" onDismiss={() => view.setState({ refusal: undefined })}>
        <ErrorText error={refusal} />
      </Notice>
    )
  );
}

/** Says that a held position has been replaced, and offers it back. */
export function Replaced(): ReactNode {
  const { t } = useTranslation("build");
  const { view, held, tryEdit } = useBuilder();
  const replaced = useView((state) => state.replaced);
  if (!replaced || held) return null;
  return (
    <Notice onDismiss={() => view.setState({ replaced: undefined })}>
      <Stack gap={2}>
        <p>{t("replaced.text")}</p>
        <Button onClick={() => tryEdit(() => replaced, { milestone: true })}>{t("replaced.restore")}</Button>
      </Stack>
    </Notice>
  );
}

/** Whose prices and whose rules these are, and how far to trust them. */
export function Caveats(): ReactNode {
  const { t } = useTranslation("build");
  const common = useText("common");
  const { strategy } = useBuilder();
  const rules = strategy.market.rules;
  const rulebook = common(`rulebook.names.${rules.id}`);
  return (
    <>
      {rules.inferred && <Notice>{common("rulebook.inferred")}</Notice>}
      <Note>
        {t("caveats.rules", { rulebook, date: strategy.market.date })}{" "}
        {t(chainPrices(strategy.market) === "market" ? "caveats.marketPrices" : "caveats.modelPrices")}{" "}
        {builtInBoardOf(strategy.market)?.printed === false && t("caveats.unprinted")}
      </Note>
    </>
  );
}
