import { Pause, Play, RotateCcw } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { useTranslation } from "react-i18next";
import { checkDay, dayCurve, hasOwnVolatilities } from "../../../../engine/analysis/index.ts";
import { addDays, daysBetween, type JalaliDate } from "../../../../engine/core/index.ts";
import { firstExpiry } from "../../../../engine/portfolio/index.ts";
import { Button, IconButton } from "../../../../ui/controls/button.tsx";
import { Slider } from "../../../../ui/controls/slider.tsx";
import { DateField } from "../../../../ui/fields/fields.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import { Money } from "../../../../ui/money.tsx";
import { useBuilder, useDay, useView } from "../../builder.ts";
import styles from "./time.module.css";
import { useDecay } from "./use-decay.ts";

/** Points of volatility that the slider reaches on each side. */
const REACH = 50;
const TODAY = { day: undefined, shift: 0 };

/** Moves the second curve through time and volatility. Closing the panel brings it back to today. */
export function Time(): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  const { strategy, view } = useBuilder();
  const { book, market } = strategy;
  const day = useDay();
  const shift = useView((state) => state.shift);
  const term = daysBetween(market.date, firstExpiry(book, market));
  const elapsed = daysBetween(market.date, day);
  const { playing, play, pause } = useDecay(term, elapsed);

  const points = format.percent(shift, { signed: true });
  const ownVolatilities = hasOwnVolatilities(book, market);

  function moveTo(date: JalaliDate): void {
    checkDay(market, date, firstExpiry(book, market));
    pause();
    view.setState({ day: date });
  }

  useEffect(() => () => view.setState(TODAY), [view]);

  return (
    <Stack gap={2}>
      {term === 0 ? (
        <Note>{t("time.expiryDay")}</Note>
      ) : (
        <Slider
          label={t("time.day")}
          min={0}
          max={term}
          value={elapsed}
          valueText={t(elapsed < term ? "time.dayValue" : "time.atExpiry", { day, left: term - elapsed })}
          onChange={(days) => moveTo(addDays(market.date, days))}
        />
      )}
      <Slider
        label={t("time.volatility")}
        min={ownVolatilities ? -REACH : -Math.min(REACH, Math.floor(market.volatility * 100))}
        max={REACH}
        value={Math.round(shift * 100)}
        valueText={
          ownVolatilities
            ? t("time.everyLeg", { points })
            : shift === 0
              ? format.percent(market.volatility)
              : t("time.shifted", { volatility: market.volatility + shift, points })
        }
        onChange={(value) => view.setState({ shift: value / 100 })}
      />
      <p className={styles.result}>
        {t("time.unmoved")}{" "}
        <b>
          <Money
            signed
            decimals={0}
            value={dayCurve(book, market, { on: day, shift })(Number(market.price))}
          />
        </b>
      </p>
      <div className={`${styles.controls} screen-only`}>
        <Button icon={playing ? Pause : Play} disabled={term === 0} onClick={playing ? pause : play}>
          {t(playing ? "time.pause" : "time.play")}
        </Button>
        <DateField label={t("time.date")} hideLabel value={day} onChange={moveTo} />
        <IconButton
          label={t("time.reset")}
          icon={RotateCcw}
          onClick={() => {
            pause();
            view.setState(TODAY);
          }}
        />
      </div>

      <Note>{t("time.note")}</Note>
    </Stack>
  );
}
