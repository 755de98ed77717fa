import type { MotionValue } from "motion/react";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../../../ui/class-names.ts";
import { onBeat } from "../../../ui/player/phase.ts";
import { useProgress } from "../../../ui/player/use-player.ts";
import type { ScenarioNames } from "../names.ts";
import type { Lane } from "./lanes.ts";
import { MAX_SCALE, REACH, type TokenMovement, tokenStateAt } from "./movements.ts";
import styles from "./stage.module.css";
import { Token, toneOf } from "./token.tsx";

interface MovementProps {
  movement: TokenMovement;
  lane: Lane;
  progress: MotionValue<number>;
}

function useArrived({ movement, progress }: MovementProps): boolean {
  return useProgress(progress, (now) => Number(onBeat(now) >= movement.during[1])) === 1;
}

/** The part of the lane that a token has covered, with an arrowhead once it has arrived. */
function MovementTrail(props: MovementProps): ReactNode {
  const { movement, lane, progress } = props;
  const { route } = movement;
  const covered = useProgress(progress, (exact) => {
    const now = onBeat(exact);
    const state = tokenStateAt(movement, now);
    if (!state || (route === "bounce" && state.turned)) return now > movement.during[0] ? REACH[route] : 0;
    return route === "out" ? 1 - state.along : state.along;
  });
  const arrived = useArrived(props);
  const towardParty = route === "out" || route === "bounce";
  const { x, y, heading } = lane.at(towardParty ? 0.02 : REACH[route] - 0.02);
  return (
    <g className={classNames(styles.trail, toneOf(movement.kind))}>
      <path
        d={lane.path}
        pathLength={1}
        strokeDasharray={route === "out" ? `0 ${1 - covered} 1 1` : `${covered} 2`}
      />
      {arrived && (
        <path
          d={route === "fizzle" ? "M-4-5 4 5M4-5-4 5" : "M-7-5 0 0-7 5"}
          strokeLinecap="round"
          transform={`translate(${x} ${y}) rotate(${heading + (towardParty ? 180 : 0)})`}
        />
      )}
    </g>
  );
}

/** Centres a token on its lane, but inside the lane's clear area. Percentages are of the token's own size. */
function transformAt(lane: Lane, along: number, scale = 1, tier = 0): string {
  const { x, y } = lane.at(along);
  const { left, right, bottom } = lane.clear;
  const swell = Math.round((MAX_SCALE - 1) * 50);
  const across = `clamp(${left}px + ${swell}%, ${x}px - 50%, ${right}px - ${100 + swell}%)`;
  const down = `calc(min(${y}px - 50%, ${bottom}px - ${100 + swell}%) - ${tier * 110}%)`;
  return `translate(${across}, ${down}) scale(${scale})`;
}

const FLIGHT_POINTS = 48;

/**
 * A paused animation along a token's whole flight. Setting `transform` instead would have the browser
 * sort the page into layers again on every frame.
 */
function flightOf(token: HTMLElement, movement: TokenMovement, lane: Lane, tier: number): Animation {
  const [from, to] = movement.during;
  const keyframes = Array.from({ length: FLIGHT_POINTS + 1 }, (_, index) => {
    // A token exists only strictly inside its interval.
    const part = Math.min(Math.max(index / FLIGHT_POINTS, 1e-6), 1 - 1e-6);
    const state = tokenStateAt(movement, from + (to - from) * part);
    return state
      ? [{ offset: index / FLIGHT_POINTS, transform: transformAt(lane, state.along, state.scale, tier) }]
      : [];
  });
  const flight = token.animate(keyframes.flat(), { duration: FLIGHT_POINTS, fill: "both" });
  flight.pause();
  return flight;
}

/** The amount that stays beside the lane after its token arrives. */
function ArrivedAmount({ amount, ...props }: MovementProps & { amount: string }): ReactNode {
  return (
    <Token
      kind={props.movement.kind}
      resting
      style={{ visibility: useArrived(props) ? undefined : "hidden" }}
    >
      {amount}
    </Token>
  );
}

interface MovingTokenProps extends MovementProps {
  /** Omitted where there is room only for an icon. */
  amount?: string;
  reason?: string;
  /** How many places above the lane the token flies, so that tokens on one lane do not overlap. */
  tier: number;
}

/** React renders only when the token appears or turns. Other frames only move its animation on. */
function MovingToken({ movement, lane, progress, amount, reason, tier }: MovingTokenProps): ReactNode {
  const token = useRef<HTMLSpanElement>(null);
  const isMoving = useProgress(progress, (now) => Number(tokenStateAt(movement, now) !== null));
  const turned = useProgress(progress, (now) => Number(tokenStateAt(movement, now)?.turned ?? false));
  useLayoutEffect(() => {
    if (!token.current || !isMoving) return;
    const flight = flightOf(token.current, movement, lane, tier);
    const [from, to] = movement.during;
    function move(now: number): void {
      flight.currentTime = ((now - from) / (to - from)) * FLIGHT_POINTS;
    }
    move(progress.get());
    const stop = progress.on("change", move);
    return () => {
      stop();
      flight.cancel();
    };
  }, [isMoving, movement, lane, progress, tier]);
  if (!isMoving) return null;
  const kind = movement.route === "bounce" && !turned ? "request" : movement.kind;
  return (
    <Token ref={token} data-movement={movement.route} kind={kind} className={styles.moving}>
      {amount && (turned && reason ? reason : amount)}
    </Token>
  );
}

interface MovementLayerProps {
  lanes: ReadonlyMap<string, Lane>;
  movements: readonly TokenMovement[];
  progress: MotionValue<number>;
  names: ScenarioNames;
  /** Why the step's requests are refused, in a word or two. */
  reason?: string;
  /** Where along the lane the arrived amounts are shown. Omitted when there is no room, and then tokens are icons. */
  labelAt?: number;
}

/** The lanes and their tokens. Hidden from screen readers, since the caption says the same. */
export function MovementLayer({
  lanes,
  movements,
  progress,
  names,
  reason,
  labelAt,
}: MovementLayerProps): ReactNode {
  const { t } = useTranslation("expiry");
  const labelOf = ({ kind, what, amount }: TokenMovement): string =>
    kind === "margin" || kind === "released"
      ? t(`stage.token.${kind}`, { amount })
      : names.quantity(what, amount);
  const drawn = movements.flatMap((movement) => {
    const lane = lanes.get(movement.slot);
    return lane ? [{ movement, lane, progress, amount: labelOf(movement) }] : [];
  });
  const tierOf = (movement: TokenMovement): number => {
    const sameLane = movements.filter(
      ({ slot, route }) => slot === movement.slot && route === movement.route,
    );
    return sameLane.indexOf(movement);
  };
  return (
    <>
      <svg className={styles.lanes} aria-hidden>
        {[...lanes].map(([slot, lane]) => (
          <path key={slot} d={lane.path} className={styles.lane} />
        ))}
        {drawn.map((item) => (
          <MovementTrail key={item.movement.key} {...item} />
        ))}
      </svg>
      <div className={styles.tokens} aria-hidden>
        {labelAt !== undefined &&
          [...lanes].map(([slot, lane]) => (
            <div
              key={slot}
              data-arrived
              className={styles.labels}
              style={{ transform: transformAt(lane, labelAt) }}
            >
              {drawn.map((item) => item.lane === lane && <ArrivedAmount key={item.movement.key} {...item} />)}
            </div>
          ))}
        {drawn.map((item) => (
          <MovingToken
            key={item.movement.key}
            {...item}
            amount={labelAt === undefined ? undefined : item.amount}
            reason={reason}
            tier={tierOf(item.movement)}
          />
        ))}
      </div>
    </>
  );
}
