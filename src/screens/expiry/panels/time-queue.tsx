import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../../../ui/class-names.ts";
import { eased, phase } from "../../../ui/player/phase.ts";
import { MAX_ROWS, MeterRow } from "./meter-row.tsx";
import type { AllocationFigureProps } from "./panel-props.ts";
import styles from "./panels.module.css";

/** Time-priority allocation: trades queue oldest first, and pass a gate until enough are assigned. */
export function TimeQueue({ step, now, names }: AllocationFigureProps): ReactNode {
  const { t } = useTranslation("expiry");
  const { lots, ahead } = useMemo(() => {
    let ahead = 0;
    const lots = (step.queue ?? []).slice(0, MAX_ROWS).map((lot) => {
      ahead += lot.weight;
      const note = t("panel.trade", { number: lot.trade + 1 });
      return { ...lot, ahead: ahead - lot.weight, name: <bdi>{names.party(lot.account)}</bdi>, note };
    });
    return { lots, ahead };
  }, [step, names, t]);
  const due = Math.min(step.contracts, ahead);
  const passed = due * eased(phase(now, 0.15, 0.9));
  const scale = Math.max(...lots.map(({ weight }) => weight));
  const percent = (contracts: number): string => `${(100 * contracts) / (ahead + due)}%`;
  const line = (lineClass?: string): ReactNode => (
    <div
      className={classNames(styles.line, lineClass)}
      style={lineClass ? { clipPath: "inset(0)", inlineSize: percent(due) } : undefined}
    >
      {lots.map((lot) => (
        <span
          key={lot.trade}
          style={{
            insetInlineStart: lineClass
              ? `${(100 * (due - passed + lot.ahead)) / due}%`
              : percent(due - passed + lot.ahead),
            inlineSize: lineClass ? `${(100 * lot.weight) / due}%` : percent(lot.weight),
          }}
        >
          {lot.name}
        </span>
      ))}
    </div>
  );

  return (
    <>
      <div className={styles.queue} aria-hidden>
        {line()}
        {line(styles.through)}
        <div className={styles.gate} style={{ insetInlineStart: percent(due) }}>
          <span>{t("panel.gate")}</span>
        </div>
      </div>
      <ol className={styles.rows}>
        {lots.map((lot) => {
          const taken = Math.max(0, Math.min(lot.count, passed - lot.ahead));
          return (
            <MeterRow
              key={lot.trade}
              name={lot.name}
              length={lot.weight}
              scale={scale}
              filled={taken}
              current={taken > 0 && taken < lot.count}
              note={lot.note}
              count={Math.floor(taken)}
            />
          );
        })}
      </ol>
    </>
  );
}
