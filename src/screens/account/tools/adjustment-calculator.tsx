import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { CorporateEvent } from "../../../engine/account/index.ts";
import type { Amount } from "../../../engine/core/index.ts";
import {
  type Adjustment,
  adjustmentOf,
  callsCovered,
  grownShares,
  theoreticalPrice,
} from "../../../engine/instruments/index.ts";
import { tse1403 } from "../../../engine/rules/index.ts";
import { increaseField, theoreticalField } from "../../../formats/documents/account.ts";
import { wholeField } from "../../../formats/documents/fields.ts";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { FeeField } from "../../../ui/fields/fee-field.tsx";
import { AmountField, CountField } from "../../../ui/fields/fields.tsx";
import { FieldGrid, Note, Stack } from "../../../ui/layout/layout.tsx";
import { useRefusal } from "../../../ui/use-refusal.tsx";
import { useRun } from "../use-run.ts";
import { AdjustmentPicture } from "./adjustment-picture.tsx";

interface Figures {
  kind: CorporateEvent["kind"];
  strike: Amount;
  size: number;
  close: Amount;
  increase: Amount;
  /** Follows from the increase unless given. */
  theoretical?: Amount;
  dividend: Amount;
  shares: number;
}

/** The example in the exchange's questions and answers. */
const EXAMPLE: Figures = {
  kind: "capital-increase",
  strike: "1500",
  size: 3000,
  close: "1400",
  increase: "2",
  theoretical: "470",
  dividend: "150",
  shares: 3000,
};

function adjust({ kind, close, increase, theoretical, dividend, ...terms }: Figures): Adjustment {
  return adjustmentOf(
    terms,
    kind === "dividend"
      ? { kind, amount: dividend }
      : { kind, close, theoretical: theoretical ?? theoreticalPrice(close, increase) },
    tse1403.contract.adjusted,
  );
}

export function AdjustmentCalculator(): ReactNode {
  const { t } = useTranslation("account");
  const { run } = useRun();
  const [figures, setFigures] = useState(EXAMPLE);
  const [refusal, tryTo] = useRefusal();
  const { kind, increase, close, shares } = figures;
  const adjustment = adjust(figures);
  const sharesAfter = kind === "dividend" ? shares : grownShares(shares, increase);

  function set(change: Partial<Figures>): void {
    const next = { ...figures, ...change };
    adjust(next);
    setFigures(next);
  }

  return (
    <Stack>
      <Segmented
        label={t("adjustment.kind")}
        hideLabel
        value={kind}
        choices={(["capital-increase", "dividend"] as const).map((value) => ({
          value,
          label: t(`event.${value}.name`),
        }))}
        onChange={(next) => tryTo(() => set({ kind: next }))}
      />
      {refusal}
      <FieldGrid>
        <AmountField
          label={t("adjustment.strike")}
          value={figures.strike}
          onChange={(strike) => set({ strike })}
        />
        <CountField label={t("adjustment.size")} value={figures.size} onChange={(size) => set({ size })} />
        {kind === "dividend" ? (
          <AmountField
            label={t("event.dividend.amount")}
            value={figures.dividend}
            onChange={(dividend) => set({ dividend })}
          />
        ) : (
          <>
            <AmountField
              label={t("adjustment.close")}
              value={close}
              onChange={(next) => set({ close: next, theoretical: undefined })}
            />
            <FeeField
              label={t("event.capital-increase.increase")}
              schema={increaseField}
              value={increase}
              onChange={(next) => set({ increase: next, theoretical: undefined })}
            />
            <AmountField
              label={t("event.capital-increase.theoretical")}
              schema={theoreticalField}
              value={figures.theoretical ?? theoreticalPrice(close, increase)}
              onChange={(theoretical) => set({ theoretical })}
            />
          </>
        )}
        <CountField
          label={t("adjustment.held")}
          schema={wholeField}
          value={shares}
          onChange={(next) => set({ shares: next })}
        />
      </FieldGrid>
      <AdjustmentPicture
        adjustment={adjustment}
        kind={kind}
        contract={{ name: t("adjustment.sample"), type: "call", expiry: run.expiry }}
      />
      {shares > 0 && (
        <Note>
          {t("adjustment.cover", {
            before: shares,
            after: sharesAfter,
            coveredBefore: callsCovered(shares, adjustment.before),
            coveredAfter: callsCovered(sharesAfter, adjustment.after),
          })}
        </Note>
      )}
    </Stack>
  );
}
