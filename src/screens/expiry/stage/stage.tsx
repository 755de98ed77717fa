import type { MotionValue } from "motion/react";
import { memo, type ReactNode, useMemo, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { type ClearingStep, standingsAfter } from "../../../engine/clearing/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { CountUp } from "../../../ui/player/count-up.tsx";
import { useSize } from "../../../ui/use-size.ts";
import type { Names } from "../names.ts";
import type { Show } from "../show.ts";
import { flightsOf } from "./flights.ts";
import { House } from "./house.tsx";
import type { Layout } from "./lanes.ts";
import { PartyCard } from "./party-card.tsx";
import { seatingOf } from "./seating.ts";
import styles from "./stage.module.css";
import { Traffic } from "./traffic.tsx";
import { useLanes } from "./use-lanes.ts";

const WIDE_FROM = 680;
const LABEL_AT: Partial<Record<Layout, number>> = { wide: 0.45, pair: 0.36 };

interface StageProps {
  show: Show;
  index: number;
  step: ClearingStep;
  progress: MotionValue<number>;
  names: Names;
  /** The party whose seat is never merged into a group. */
  followed?: string;
  /** A picture of this step that takes the parties' place. */
  panel?: ReactNode;
}

/** Buyers on one side, writers on the other, and the clearing house between. */
export const Stage = memo(function Stage(props: StageProps): ReactNode {
  const { show, index, step, progress, names, followed, panel } = props;
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const { seats, seatOf, mixed } = useMemo(() => seatingOf(show, followed), [show, followed]);
  const [before, after] = useMemo(
    () => [standingsAfter(show.steps, index, seatOf), standingsAfter(show.steps, index + 1, seatOf)],
    [show, index, seatOf],
  );
  const flights = useMemo(() => flightsOf(step, seatOf), [step, seatOf]);
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const { width } = useSize(frame);
  const floor = useRef<HTMLDivElement>(null);
  const layout: Layout = width >= WIDE_FROM ? "wide" : seats.length === 2 ? "pair" : "corridor";
  const lanes = useLanes(floor, seats, layout);
  const reason = step.kind === "refusal" ? t(`stage.refusal.${step.reason}`) : undefined;
  const shared = {
    step,
    flights,
    progress,
    names,
    reason,
    intoFutures: rulesOf(show.expiry).underlying === "futures",
  };

  return (
    <div
      ref={setFrame}
      className={classNames(
        styles.stage,
        styles[layout],
        seats.length <= 4 && styles.roomy,
        seats.length >= 8 && styles.packed,
      )}
    >
      <div ref={floor} className={classNames(styles.floor, Boolean(panel) && styles.covered)}>
        <House flights={flights} progress={progress} />
        {(["long", "short"] as const).map((side) => (
          <div key={side} className={classNames(styles.side, styles[side])}>
            <p className={styles.sideName} aria-hidden>
              {!mixed && layout !== "pair" && t(`stage.side.${side}`)}
            </p>
            <ul aria-label={t(mixed ? "stage.parties" : `stage.side.${side}`)}>
              {seats
                .filter((seat) => seat.side === side)
                .map((seat) => (
                  <PartyCard
                    key={seat.key}
                    {...shared}
                    seat={seat}
                    before={before.of(seat.key)}
                    after={after.of(seat.key)}
                    followed={followed !== undefined && seatOf(followed) === seat.key}
                  />
                ))}
            </ul>
          </div>
        ))}
        {show.expiry.fees && (
          <p className={styles.charges}>
            {t("stage.charges")}{" "}
            <strong>
              <CountUp progress={progress} from={before.charges} to={after.charges} during={[0.7, 1]}>
                {format.money}
              </CountUp>
            </strong>
          </p>
        )}
        <Traffic {...shared} lanes={lanes} labelAt={LABEL_AT[layout]} />
      </div>
      {panel && <div className={styles.panel}>{panel}</div>}
    </div>
  );
});
