import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  COUNTERPARTY,
  type ExerciseChoice,
  type ExpiringPosition,
  heldSeries,
  type PositionExpiry,
  withExerciseChoice,
  YOU,
} from "../../../engine/clearing/index.ts";
import { sideOf } from "../../../engine/core/index.ts";
import { instrumentId, moneyness } from "../../../engine/instruments/index.ts";
import { withBook } from "../../../engine/strategies/index.ts";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { Switch } from "../../../ui/controls/switch.tsx";
import { AmountField, CountField } from "../../../ui/fields/fields.tsx";
import { FieldGrid, Note, Stack } from "../../../ui/layout/layout.tsx";
import type { ScenarioNames } from "../names.ts";
import styles from "./position.module.css";

interface ExerciseChoicesProps {
  run: PositionExpiry;
  names: ScenarioNames;
  onChange(run: PositionExpiry): void;
}

const wantsCash = ({ choice }: ExpiringPosition): boolean =>
  choice.request === "cash" || choice.request === "cash-then-physical";

function SeriesChoices({
  run,
  names,
  onChange,
  held,
}: ExerciseChoicesProps & { held: ExpiringPosition }): ReactNode {
  const { t } = useTranslation("expiry");
  const { t: common } = useTranslation();
  const { instrument, choice } = held;
  const [side, count] = [sideOf(held.count), Math.abs(held.count)];
  const { rules } = run.strategy.market;
  const procedure = rules.expiry.procedure.value;
  const standing = moneyness(rules, instrument, run.price);
  const change = (part: Partial<ExerciseChoice>): void => onChange(withExerciseChoice(run, instrument, part));
  const choices =
    procedure === "into-futures"
      ? [{ value: "physical" as const, label: t("position.request.exercise") }]
      : (["physical", "cash-then-physical", "cash"] as const).map((value) => ({
          value,
          label: t(`position.request.${value}`),
        }));
  const forDelivery = choice.request === "physical" || choice.request === "cash-then-physical";

  return (
    <fieldset className={styles.series}>
      <legend>
        {names.series(instrumentId(instrument))}{" "}
        <small>
          {t("position.held", {
            side: common(`side.${side}`),
            count,
            standing: common(`moneyness.${standing}`),
          })}
        </small>
      </legend>
      <Stack gap={1}>
        <Segmented
          label={t(`position.asks.${side}`)}
          value={choice.request}
          choices={[...choices, { value: "none" as const, label: t("position.request.none") }]}
          onChange={(request) => change({ request })}
        />
        {wantsCash(held) && (
          <Switch
            label={t(`position.agrees.${side}`)}
            checked={choice.writerAgrees ?? false}
            onChange={(writerAgrees) => change({ writerAgrees })}
          />
        )}
        {procedure === "two-days" && standing !== "in" && forDelivery && (
          <Switch
            label={t("consent.outOfMoney")}
            checked={choice.outOfMoney ?? false}
            onChange={(outOfMoney) => change({ outOfMoney })}
          />
        )}
        {choice.request !== "none" && (count > 1 || choice.count !== undefined) && (
          <CountField
            label={t("editor.count")}
            placeholder={t("editor.all")}
            value={choice.count}
            onChange={(asked) => change({ count: asked })}
            onClear={() => change({ count: undefined })}
          />
        )}
      </Stack>
    </fieldset>
  );
}

/** Whether and how each series is exercised, and whether each side has what that takes. */
export function ExerciseChoices(props: ExerciseChoicesProps): ReactNode {
  const { run, onChange } = props;
  const { t } = useTranslation("expiry");
  const { book, market } = run.strategy;
  const { rules } = market;
  const held = heldSeries(run);
  return (
    <Stack>
      {held.map((one) => (
        <SeriesChoices key={instrumentId(one.instrument)} {...props} held={one} />
      ))}
      {rules.expiry.procedure.value === "two-days" && held.some(wantsCash) && (
        <FieldGrid>
          <AmountField
            label={t("panel.cashDayPrice")}
            placeholder={t("editor.samePrice")}
            value={run.cashDayPrice}
            onChange={(cashDayPrice) => onChange({ ...run, cashDayPrice })}
            onClear={() => onChange({ ...run, cashDayPrice: undefined })}
          />
        </FieldGrid>
      )}
      <div className={styles.funding}>
        {([YOU, COUNTERPARTY] as const).map((party) => (
          <Switch
            key={party}
            label={t(`position.funded.${rules.underlying.asset}.${party}`)}
            checked={!run.unfunded.includes(party)}
            onChange={(funded) =>
              onChange({
                ...run,
                unfunded: [...run.unfunded.filter((one) => one !== party), ...(funded ? [] : [party])],
              })
            }
          />
        ))}
        <Switch
          label={t("editor.fees")}
          checked={book.fees.charged}
          onChange={(charged) =>
            onChange({ ...run, strategy: withBook(run.strategy, { fees: { ...book.fees, charged } }) })
          }
        />
        {run.unfunded.includes(YOU) && <Note>{t(`position.unfunded.${rules.underlying.asset}`)}</Note>}
      </div>
    </Stack>
  );
}
