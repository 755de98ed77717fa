import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { type AllocationEvent, proRata } from "../../../engine/clearing/index.ts";
import { seededRandom } from "../../../engine/core/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { eased, phase } from "../../../ui/player/phase.ts";
import { MAX_ROWS, MeterRow } from "./meter-row.tsx";
import type { AllocationFigureProps } from "./panel-props.ts";
import styles from "./panels.module.css";

const MAX_BALLS = 24;
const GOLDEN_ANGLE = 2.39996;
const URN_CENTRE = { x: 72, y: 68 };
const TRAY = { x: 172, y: 88, perRow: 8, gap: 18 };

interface Ball {
  /** The writer's row index. The last index stands for all writers without a row. */
  owner: number;
  /** Its turn in the draw, if it is drawn. */
  turn?: number;
}

/** The engine gives counts, not a draw order. This builds a deterministic order that matches them. */
function ballsOf({ lines, pool, contracts }: AllocationEvent): Ball[] {
  const rest = (key: "weight" | "count"): number =>
    lines.slice(MAX_ROWS).reduce((sum, line) => sum + line[key], 0);
  const owners = [...lines.slice(0, MAX_ROWS), { weight: rest("weight"), count: rest("count") }];
  const inUrn = proRata(
    Math.min(pool, MAX_BALLS),
    owners.map(({ weight }) => weight),
  );
  const random = seededRandom(pool + contracts);
  let turn = 0;
  return owners
    .flatMap(({ weight, count }, owner) => {
      const balls = inUrn[owner] ?? 0;
      return Array.from({ length: balls }, (_, ball) => ({
        owner,
        drawn: ball < Math.round((balls * count) / weight),
        key: random(),
      }));
    })
    .sort((a, b) => a.key - b.key)
    .map(({ owner, drawn }) => ({ owner, turn: drawn ? turn++ : undefined }));
}

/** Random allocation, shown as balls drawn from an urn of open contracts. */
export function RandomDraw({ step, now, names }: AllocationFigureProps): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const balls = useMemo(() => ballsOf(step), [step]);
  const numbers = useMemo(
    () => Array.from({ length: MAX_ROWS }, (_, row) => format.number(row + 1)),
    [format],
  );
  const draws = balls.filter(({ turn }) => turn !== undefined).length;
  const out = ({ turn }: Ball): number => {
    const start = 0.25 + (0.5 * (turn ?? 0)) / Math.max(1, draws - 1);
    return turn === undefined ? 0 : phase(now, start, start + 0.2);
  };
  const swirl = eased(phase(now, 0, 0.28)) * 2 * Math.PI;
  const rows = step.lines.slice(0, MAX_ROWS);
  const scale = Math.max(...rows.map(({ weight }) => weight));

  return (
    <>
      <svg viewBox="0 0 320 122" className={styles.urn} aria-hidden>
        <path className={styles.jar} d="M50 5q7 3 6 15a51 51 0 0 0-5 95h42a51 51 0 0 0-5-95q-1-12 6-15" />
        <path className={styles.tray} d="M158 84v10q0 6 6 6h142q6 0 6-6v-10" />
        <text x={235} y={116} className={styles.trayName}>
          {t("panel.drawn")}
        </text>
        {balls.map((ball, place) => {
          const angle = place * GOLDEN_ANGLE + swirl * (place % 2 ? 1 : -1);
          const radius = Math.min(9.6, 41 / Math.sqrt(balls.length)) * Math.sqrt(place + 0.4);
          const [homeX, homeY] = [
            URN_CENTRE.x + radius * Math.cos(angle),
            URN_CENTRE.y + radius * Math.sin(angle),
          ];
          const slot = ball.turn ?? 0;
          const [slotX, slotY] = [
            TRAY.x + (slot % TRAY.perRow) * TRAY.gap,
            TRAY.y - Math.floor(slot / TRAY.perRow) * TRAY.gap,
          ];
          const [rise, fall] = [phase(out(ball), 0, 0.4), phase(out(ball), 0.4, 1)];
          const x = homeX + (URN_CENTRE.x - homeX) * rise + (slotX - URN_CENTRE.x) * fall;
          const y = homeY + (6 - homeY) * rise + (slotY - 6) * fall * fall - 36 * fall * (1 - fall);
          return (
            <g
              key={place}
              transform={`translate(${x} ${y})`}
              className={classNames(styles.ball, fall > 0 && styles.drawn)}
            >
              <circle r={7.5} />
              <text dy="0.36em">{numbers[ball.owner]}</text>
            </g>
          );
        })}
      </svg>
      <ul className={styles.rows}>
        {rows.map(({ account, weight, count }, owner) => {
          const own = balls.filter((ball) => ball.owner === owner && ball.turn !== undefined);
          const landed =
            own.length > 0
              ? own.filter((ball) => out(ball) === 1).length / own.length
              : phase(now, 0.3, 0.95);
          return (
            <MeterRow
              key={account}
              name={
                <>
                  <span className={styles.badge} aria-hidden>
                    {numbers[owner]}
                  </span>
                  <bdi>{names.party(account)}</bdi>
                </>
              }
              length={weight}
              scale={scale}
              filled={count * landed}
              count={Math.round(count * landed)}
            />
          );
        })}
      </ul>
      {step.pool > MAX_BALLS && (
        <p className={styles.aside}>
          {t("panel.eachBall", { count: Math.round((10 * step.pool) / MAX_BALLS) / 10 })}
        </p>
      )}
    </>
  );
}
