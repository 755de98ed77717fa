import type { MotionValue } from "motion/react";
import { memo, type ReactNode, useMemo, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  type ClearingStep,
  ledgerAfter,
  requestsAfter,
  seriesStatusAfter,
} from "../../../engine/clearing/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { CountUp } from "../../../ui/player/count-up.tsx";
import { useSize } from "../../../ui/use-size.ts";
import type { ScenarioNames } from "../names.ts";
import type { SettledRun } from "../settled-run.ts";
import { ClearingHouse } from "./clearing-house.tsx";
import type { StageLayout } from "./lanes.ts";
import { MovementLayer } from "./movement-layer.tsx";
import { movementsOf } from "./movements.ts";
import { PartyCard } from "./party-card.tsx";
import { SeriesBoard } from "./series-board.tsx";
import { isShownBySeries, slotsInFocus } from "./series-focus.ts";
import styles from "./stage.module.css";
import { useLanes } from "./use-lanes.ts";
import type { Parties } from "./use-parties.ts";

const WIDE_FROM = 680;
const LABEL_AT: Partial<Record<StageLayout, number>> = { wide: 0.45, pair: 0.36 };

interface StageProps {
  settled: SettledRun;
  index: number;
  step: ClearingStep;
  progress: MotionValue<number>;
  names: ScenarioNames;
  parties: Parties;
  /** The party whose name stands out. */
  followed?: string;
  /** A panel shown in place of the party cards for this step. */
  panel?: ReactNode;
}

/** Buyers on one side, writers on the other, and the clearing house between. */
export const Stage = memo(function Stage(props: StageProps): ReactNode {
  const { settled, index, step, progress, names, parties, followed, panel } = props;
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const { slotOf, margins, marginMoves } = parties;
  const [before, after] = useMemo(
    () => [ledgerAfter(settled.steps, index, slotOf), ledgerAfter(settled.steps, index + 1, slotOf)],
    [settled, index, slotOf],
  );
  const { statuses, slots, movements } = useMemo(() => {
    const movements = movementsOf(step, slotOf, marginMoves);
    if (!isShownBySeries(parties.slots)) return { slots: parties.slots, movements };
    const statuses = seriesStatusAfter(settled.steps, index + 1);
    return {
      statuses,
      movements,
      slots: slotsInFocus(parties, step, statuses.get(step.series ?? ""), movements),
    };
  }, [settled, index, step, parties, slotOf, marginMoves]);
  // Within one series every party has one side.
  const mixed = parties.mixed && !(statuses && step.series !== undefined);
  const isPair = slots.length === 2 && slots[0]?.side !== slots[1]?.side;
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const { width } = useSize(frame);
  const floor = useRef<HTMLDivElement>(null);
  const layout: StageLayout = width >= WIDE_FROM ? "wide" : isPair ? "pair" : "corridor";
  const lanes = useLanes(floor, slots, layout);
  const reason = step.kind === "refusal" ? t(`stage.refusal.${step.reason}`) : undefined;
  const shared = {
    step,
    index,
    showsAmounts: layout === "corridor",
    movements,
    progress,
    names,
    reason,
    intoFutures: settled.expiry.rules.expiry.procedure.value === "into-futures",
  };

  return (
    <div
      ref={setFrame}
      className={classNames(
        styles.stage,
        styles[layout],
        statuses && step.kind !== "positions" && styles.bySeries,
        parties.slots.length <= 4 && styles.roomy,
        slots.length >= 8 && styles.packed,
      )}
    >
      {statuses && !panel && (
        <SeriesBoard statuses={statuses} current={step.series} names={names} alone={slots.length === 0} />
      )}
      <div
        ref={floor}
        hidden={statuses && (slots.length === 0 || Boolean(panel))}
        className={classNames(styles.floor, Boolean(panel) && styles.covered)}
      >
        <ClearingHouse movements={movements} progress={progress} />
        {(["long", "short"] as const).map((side) => (
          <div key={side} className={classNames(styles.side, styles[side])}>
            <p className={styles.sideName} aria-hidden>
              {!mixed && layout !== "pair" && t(`stage.side.${side}`)}
            </p>
            <ul aria-label={t(mixed ? "stage.parties" : `stage.side.${side}`)}>
              {slots
                .filter((slot) => slot.side === side)
                .map((slot) => (
                  <PartyCard
                    key={slot.key}
                    {...shared}
                    slot={slot}
                    margin={margins.get(slot.accounts[0] ?? "")}
                    before={before.of(slot.key)}
                    after={after.of(slot.key)}
                    requests={requestsAfter(settled.steps, index + 1, slot.key, slotOf)}
                    followed={followed !== undefined && slotOf(followed) === slot.key}
                  />
                ))}
            </ul>
          </div>
        ))}
        {settled.expiry.fees.charged && (
          <p className={styles.charges}>
            {t("stage.charges")}{" "}
            <strong>
              <CountUp
                progress={progress}
                from={before.of(null).cash}
                to={after.of(null).cash}
                during={[0.7, 1]}
              >
                {format.money}
              </CountUp>
            </strong>
          </p>
        )}
        <MovementLayer {...{ movements, progress, names, reason }} lanes={lanes} labelAt={LABEL_AT[layout]} />
      </div>
      {panel && <div className={styles.panel}>{panel}</div>}
    </div>
  );
});
