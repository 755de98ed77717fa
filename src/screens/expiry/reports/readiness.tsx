import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { type Need, readinessOf } from "../../../engine/clearing/index.ts";
import type { Side } from "../../../engine/core/index.ts";
import { Figure, Figures } from "../../../ui/explanation/figure.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Money } from "../../../ui/money.tsx";
import type { Playback } from "../playback/use-playback.ts";
import styles from "./reports.module.css";
import { StatementRow } from "./statement-row.tsx";

function OutcomeNeeds({ need, side }: { need: Need; side: Side }): ReactNode {
  const { t } = useTranslation("expiry");
  const label = useText("terms");
  const format = useFormat();
  const { ending, contracts, counted, shares, covered } = need;
  const amounts = [need.money, need.fee, need.tax].filter(({ value }) => value !== "0");
  return (
    <div className={styles.ending}>
      <p>
        <strong>{t(`readiness.ending.${ending}`, { count: contracts })}</strong>{" "}
        {!counted && (
          <small>{t(ending === "default" ? "readiness.warning" : `readiness.unasked.${side}`)}</small>
        )}
      </p>
      {amounts.length + shares + covered === 0 ? (
        <Note>{t("readiness.free")}</Note>
      ) : (
        <dl>
          {shares > 0 && <StatementRow label={t("readiness.shares")}>{format.number(shares)}</StatementRow>}
          {covered > 0 && (
            <StatementRow label={t("readiness.covered")}>{format.number(covered)}</StatementRow>
          )}
          {amounts.map((term) => (
            <StatementRow key={term.key} label={label(term.key)} term={term}>
              <Money value={term.value} />
            </StatementRow>
          ))}
        </dl>
      )}
    </div>
  );
}

/** The cash and shares that a party needs by the deadline, for each outcome that is still possible. */
export function Readiness({
  playback: { settled, names },
  party,
}: {
  playback: Playback;
  party: string;
}): ReactNode {
  const { t } = useTranslation("expiry");
  const { t: common } = useTranslation();
  const { series, money, shares } = useMemo(() => readinessOf(settled.expiry, party), [settled, party]);
  const format = useFormat();
  if (series.length === 0) return <Note>{t("readiness.flat")}</Note>;
  return (
    <Stack>
      <Figures>
        <Figure label={t("readiness.money")} terms={[money]} meaning={t("readiness.meaning")}>
          <Money value={money.value} />
        </Figure>
        {shares.value !== "0" && (
          <Figure label={t("readiness.shares")} terms={[shares]} meaning={t("readiness.meaning")}>
            {format.number(shares.value)}
          </Figure>
        )}
      </Figures>
      {series.map(({ series: { id }, side, count, needs }) => (
        <Stack key={id} gap={2}>
          <p className={styles.heading}>
            {t("readiness.position", { series: names.series(id), side: common(`side.${side}`), count })}
          </p>
          {needs.map((need) => (
            <OutcomeNeeds key={need.ending} need={need} side={side} />
          ))}
          <Note>{t(needs.length === 0 ? "readiness.lapses" : `readiness.mayLapse.${side}`)}</Note>
        </Stack>
      ))}
      {!settled.expiry.fees.charged && <Note>{t("readiness.feesOff")}</Note>}
    </Stack>
  );
}
