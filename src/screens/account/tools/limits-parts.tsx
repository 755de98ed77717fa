import { Ban, Check } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  capUsageAt,
  judgeLimits,
  type LimitBreach,
  type LimitsTrial,
} from "../../../engine/account/index.ts";
import type { Rulebook } from "../../../engine/rules/index.ts";
import { wholeField } from "../../../formats/documents/fields.ts";
import { Slider } from "../../../ui/controls/slider.tsx";
import { ProvenanceTag } from "../../../ui/explanation/provenance-tag.tsx";
import { CountField } from "../../../ui/fields/fields.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { FieldGrid, Note } from "../../../ui/layout/layout.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import styles from "./limits.module.css";

const HIGHEST_PERCENT = 120;

interface PartProps {
  rules: Rulebook;
  trial: LimitsTrial;
  set(change: Partial<LimitsTrial>): void;
}

/** The client's positions, added up by direction against the cap. */
export function Held({ rules, trial, set }: PartProps): ReactNode {
  const { t } = useTranslation("account");
  const nameOf = useText("strategy-names");
  const { cap, counted, orders } = judgeLimits(rules, trial);
  const { limits } = rules;
  return (
    <>
      <Note>
        <GlossaryText>
          {cap === undefined
            ? t("limits.noCap")
            : t(`limits.scope.${limits.scope?.value ?? "month"}`, { cap })}
        </GlossaryText>{" "}
        {limits.scope && <ProvenanceTag provenance={limits.scope} />}
      </Note>
      {(["up", "down"] as const).map((direction) => (
        <fieldset key={direction} className={styles.direction}>
          <legend>
            {t(`limits.${direction}`)}:{" "}
            <b>
              {t(cap === undefined ? "limits.counted" : "limits.countedOf", {
                amount: counted[direction],
                cap,
              })}
            </b>
          </legend>
          {cap !== undefined && (
            <div aria-hidden className={styles.track}>
              <div
                data-past={counted[direction] > cap}
                style={{ inlineSize: `${Math.min(counted[direction] / cap, 1) * 100}%` }}
              />
            </div>
          )}
          <FieldGrid>
            {orders
              .filter((order) => order.direction === direction)
              .map(({ kind }) => (
                <CountField
                  key={kind}
                  label={nameOf(kind)}
                  schema={wholeField}
                  value={trial.held[kind]}
                  onChange={(count) => set({ held: { ...trial.held, [kind]: count } })}
                />
              ))}
          </FieldGrid>
        </fieldset>
      ))}
    </>
  );
}

export function CapSlider({
  whose,
  rules,
  trial,
  set,
}: PartProps & { whose: "market" | "broker" }): ReactNode {
  const { t } = useTranslation("account");
  const { limits } = rules;
  const { level, blocked } = trial[whose];
  const rule = limits[whose];
  if (!rule) return null;
  return (
    <div>
      <Slider
        label={t(`limits.${whose}.label`)}
        min={0}
        max={HIGHEST_PERCENT}
        value={Math.round(level * 100)}
        valueText={t("limits.ofCap", { level })}
        onChange={(percent) => set({ [whose]: capUsageAt(rules, trial[whose], percent / 100) })}
      />
      <Note role="status">
        {blocked && (
          <b className={styles.refused}>{t("limits.blocked", { release: limits.release?.value ?? 1 })} </b>
        )}
        {t(`limits.${whose}.note`, { cap: rule.value })}
      </Note>
    </div>
  );
}

function Verdict({ breach }: { breach?: LimitBreach }): ReactNode {
  const { t } = useTranslation("account");
  const Icon = breach ? Ban : Check;
  return (
    <span className={breach ? styles.refused : styles.passes}>
      <Icon size={15} aria-hidden /> {t(`limits.verdict.${breach?.code ?? "passes"}`)}
    </span>
  );
}

export function Orders({ rules, trial, set }: PartProps): ReactNode {
  const { t } = useTranslation("account");
  const nameOf = useText("strategy-names");
  const format = useFormat();
  const { orders } = judgeLimits(rules, trial);
  return (
    <>
      <FieldGrid>
        <CountField label={t("limits.orderSize")} value={trial.count} onChange={(count) => set({ count })} />
      </FieldGrid>
      <Table
        caption={t("limits.caption", { amount: format.number(trial.count) })}
        columns={[t("limits.position"), t("limits.increasing"), t("limits.reducing")]}
      >
        {orders.map(({ kind, increasing, reducing }) => (
          <tr key={kind}>
            <th scope="row">{nameOf(kind)}</th>
            <td>
              <Verdict breach={increasing} />
            </td>
            <td>{trial.held[kind] > 0 ? <Verdict breach={reducing} /> : t("limits.nothingHeld")}</td>
          </tr>
        ))}
      </Table>
    </>
  );
}
