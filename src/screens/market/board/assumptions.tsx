import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { UnderlyingBoard } from "../../../engine/market/index.ts";
import { rateField } from "../../../formats/documents/fields.ts";
import { Switch } from "../../../ui/controls/switch.tsx";
import { AmountField, PercentField } from "../../../ui/fields/fields.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { FieldGrid, Note, Stack } from "../../../ui/layout/layout.tsx";
import { priceContext } from "./price-context.ts";
import { correctBoard, useBoardSession } from "./session.ts";

export function PriceField({ board }: { board: UnderlyingBoard }): ReactNode {
  const { t } = useTranslation("market");
  return (
    <AmountField
      label={t("roles.underlyingPrice", { context: priceContext(board.rules) })}
      value={board.price ?? undefined}
      onChange={(price) => correctBoard(board, { price })}
      onClear={() => correctBoard(board, { price: null })}
    />
  );
}

/** The inputs that do not come from the file. `priceAsked` means that the price field is shown above. */
export function Assumptions({
  board,
  priceAsked,
}: {
  board: UnderlyingBoard;
  priceAsked: boolean;
}): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const common = useText("common");
  const rate = useBoardSession((session) => session.rate);
  const { rules } = board;
  return (
    <Stack gap={2}>
      <h3>{t("assumptions.title")}</h3>
      <FieldGrid>
        <PercentField
          label={t("assumptions.rate")}
          schema={rateField}
          value={rate}
          onChange={(typed) => useBoardSession.setState({ rate: typed })}
        />
        {!priceAsked && <PriceField board={board} />}
      </FieldGrid>
      {rules.fees.fundsExempt && (
        <Switch
          label={t("assumptions.fund")}
          checked={board.fund}
          onChange={(fund) => correctBoard(board, { fund })}
        />
      )}
      <Note>
        {t("assumptions.rules", { rules: common(`rulebook.names.${rules.id}`) })}{" "}
        {rules.inferred && t("common:rulebook.inferred")}{" "}
        {!rules.underlying.expiryModelled && t("assumptions.onGoods")}
      </Note>
    </Stack>
  );
}
