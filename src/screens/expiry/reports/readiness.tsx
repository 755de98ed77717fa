import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import {
  type Forfeit,
  haltedClosingOf,
  type Need,
  type PartyReadiness,
  readinessOf,
} from "../../../engine/clearing/index.ts";
import type { Side } from "../../../engine/core/index.ts";
import { Figure, Figures } from "../../../ui/explanation/figure.tsx";
import { ProvenanceTag } from "../../../ui/explanation/provenance-tag.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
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

/** What a buyer loses by doing nothing, by when it must act, and its other way out. */
function ForfeitWarning({
  forfeit,
  lastDay,
  cashDay,
}: { forfeit: Forfeit } & Pick<PartyReadiness, "lastDay" | "cashDay">): ReactNode {
  const { t } = useTranslation("expiry");
  const label = useText("terms");
  const { value, unsecured } = forfeit;
  const { date, deadline } = lastDay;
  const isOpen = unsecured.contracts > 0;
  const shown = isOpen ? unsecured.value : value;
  const day = date ? t("readiness.day.dated", { date }) : t("readiness.day.undated");
  return (
    <Notice tone={isOpen ? "error" : "info"}>
      <Stack gap={2}>
        <p>
          {isOpen
            ? t("readiness.forfeit.unasked", { amount: unsecured.contracts })
            : t("readiness.forfeit.asked")}
        </p>
        <dl>
          <StatementRow label={label(shown.key)} term={shown}>
            <Money value={shown.value} />
          </StatementRow>
        </dl>
        <p>
          {!deadline
            ? t("readiness.deadline.unstated", { day })
            : "at" in deadline
              ? t("readiness.deadline.at", { day, ...deadline })
              : t("readiness.deadline.afterClose", { day, ...deadline })}{" "}
          {cashDay &&
            `${t(`readiness.cashDay.${cashDay.date ? "dated" : "undated"}`, { date: cashDay.date })} `}
          {t("readiness.sell")}
        </p>
      </Stack>
    </Notice>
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
  const { series, money, shares, lastDay, cashDay } = useMemo(
    () => readinessOf(settled.expiry, party),
    [settled, party],
  );
  const format = useFormat();
  const { halted } = settled.expiry.underlying;
  const lastHour = halted && haltedClosingOf(settled.expiry);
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
      {series.map(({ series: { id }, side, count, needs, forfeit }) => (
        <Stack key={id} gap={2}>
          <p className={styles.heading}>
            {t("readiness.position", { series: names.series(id), side: common(`side.${side}`), count })}
          </p>
          {forfeit && <ForfeitWarning forfeit={forfeit} lastDay={lastDay} cashDay={cashDay} />}
          {needs.map((need) => (
            <OutcomeNeeds key={need.ending} need={need} side={side} />
          ))}
          {!forfeit && !(halted && needs.length > 0) && (
            <Note>
              {t(side === "short" && needs.length > 0 ? "readiness.mayGoFree" : `readiness.lapses.${side}`)}
            </Note>
          )}
        </Stack>
      ))}
      {lastHour && (
        <Note>
          {t("readiness.lastHour", lastHour.value)} <ProvenanceTag provenance={lastHour} />
        </Note>
      )}
      {!settled.expiry.fees.charged && <Note>{t("readiness.feesOff")}</Note>}
    </Stack>
  );
}
