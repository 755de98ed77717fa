import type { ReactNode } from "react";
import type { Amount } from "../../engine/core/index.ts";
import { withBook } from "../../engine/strategies/index.ts";
import { amountField } from "../../formats/documents/fields.ts";
import { AmountField } from "../../ui/fields/fields.tsx";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { useBuilder } from "./builder.ts";
import { analysisOf } from "./strategy-analysis.ts";

/** Left empty, it stands for the required margin. */
export function PostedMarginField(props: { label: string; hint?: string }): ReactNode {
  const format = useFormat();
  const { strategy, edit } = useBuilder();
  const set = (postedMargin?: Amount): void =>
    void edit(withBook(strategy, { postedMargin }), { field: "postedMargin" });
  return (
    <AmountField
      {...props}
      schema={amountField}
      value={strategy.book.postedMargin}
      placeholder={format.amount(analysisOf(strategy).margin.required.value)}
      onChange={set}
      onClear={() => set()}
    />
  );
}
