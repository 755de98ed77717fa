import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { hasSeveralExpiries } from "../../engine/analysis/index.ts";
import { type ExpiryDuty, expiryDuties } from "../../engine/clearing/index.ts";
import { nearestRial, sideOf } from "../../engine/core/index.ts";
import { instrumentId, UNDERLYING } from "../../engine/instruments/index.ts";
import { heldIn, positionsOf } from "../../engine/portfolio/index.ts";
import { siteHolidays } from "../../platform/site/today-market.ts";
import { Figure, Figures } from "../../ui/explanation/figure.tsx";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../ui/layout/layout.tsx";
import { Notice } from "../../ui/layout/notice.tsx";
import { Money } from "../../ui/money.tsx";
import { useBuilder } from "./builder.ts";
import styles from "./expiry-needs.module.css";
import { useStrategyText } from "./strategy-text.ts";
import { useUnderlyingName } from "./use-underlying-name.ts";

function Duty({ duty }: { duty: ExpiryDuty }): ReactNode {
  const { t } = useTranslation("holding");
  const format = useFormat();
  const { strategy } = useBuilder();
  const { legName, quantity } = useStrategyText();
  const name = useUnderlyingName();
  const {
    position: { instrument, count },
    ending,
    money,
    shares,
    sharesValue,
    covered,
    inTheMoney,
    forfeit,
  } = duty;
  const side = sideOf(count);
  return (
    <section className={styles.duty}>
      <h3>
        {legName(strategy, instrument, side)}{" "}
        <small>({quantity(strategy, instrument, Math.abs(count))})</small>
      </h3>
      <p>
        <b>{t(`needs.if.${instrument.type}`, { name, strike: instrument.strike })}</b>{" "}
        {t(ending === "futures" ? `needs.futures.${side}` : `needs.${side}.${instrument.type}`)}
      </p>
      <Figures compact>
        {shares > 0 && (
          <Figure
            label={t("needs.shares")}
            terms={[]}
            caveat={t("needs.sharesValue", { value: nearestRial(sharesValue) })}
          >
            {format.number(shares)}
          </Figure>
        )}
        <Figure
          label={t(shares > 0 ? "needs.charges" : "needs.money")}
          terms={[money]}
          meaning={t("needs.moneyMeaning")}
        >
          <Money value={money.value} />
        </Figure>
      </Figures>
      {covered > 0 && <p>{t("needs.covered", { count: covered })}</p>}
      <p>
        <b>{t(`needs.else.${instrument.type}`)}</b> {t(`needs.otherwise.${side}`)}
      </p>
      {forfeit ? (
        <Notice tone="error">
          {t("needs.forfeit", { price: strategy.market.price, loss: forfeit.value })}
        </Notice>
      ) : (
        <Note>
          {t(`needs.today.${instrument.type}.${inTheMoney ? "in" : "out"}`, { price: strategy.market.price })}
        </Note>
      )}
    </section>
  );
}

/** By when to act, and for each option of the first expiry, what to do and what to have ready. */
export function ExpiryNeeds(): ReactNode {
  const { t } = useTranslation("holding");
  const { t: common } = useTranslation();
  const { strategy } = useBuilder();
  const { book, market } = strategy;
  const {
    duties,
    lastDay: { date, deadline },
    cashDay,
  } = expiryDuties(strategy, siteHolidays());
  const held = heldIn(positionsOf(book, market), UNDERLYING);
  return (
    <Stack>
      <div className={styles.deadline}>
        <strong>{t("needs.lastDay", { date })}</strong>
        <p>
          {!deadline
            ? t("needs.deadline.unstated")
            : "at" in deadline
              ? t("needs.deadline.at", deadline)
              : t("needs.deadline.afterClose", deadline)}{" "}
          {t("needs.closeFirst")}
        </p>
        {cashDay && <p>{t("needs.cashDay", { date: cashDay.date })}</p>}
      </div>
      {duties.map((duty) => (
        <Duty key={instrumentId(duty.position.instrument)} duty={duty} />
      ))}
      {duties.some(({ shares }) => shares > 0) && (
        <p>{held > 0 ? t("needs.held", { count: held }) : t("needs.noneHeld")}</p>
      )}
      {duties.length > 1 && <p>{t("needs.apart")}</p>}

      {hasSeveralExpiries(book, market) && <p>{t("needs.later")}</p>}
      {market.rules.inferred && <Note>{common("rulebook.carriedExpiry")}</Note>}
    </Stack>
  );
}
