import type { MotionValue } from "motion/react";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { classNames } from "../../../ui/class-names.ts";
import { inTicks } from "../../../ui/player/phase.ts";
import { useProgress } from "../../../ui/player/use-player.ts";
import type { Names } from "../names.ts";
import { type Flight, poseOf, REACH } from "./flights.ts";
import type { Lane } from "./lanes.ts";
import styles from "./stage.module.css";
import { Token, toneOf } from "./token.tsx";

/** A wake's tip is under its token, so it may grow in jumps; each one repaints the stage. */
const WAKE_TICKS = 16;

interface Travelling {
  flight: Flight;
  lane: Lane;
  progress: MotionValue<number>;
}

function useLanded({ flight, progress }: Travelling): boolean {
  return useProgress(progress, (now) => Number(now >= flight.during[1])) === 1;
}

/** The stretch of lane that a flight has covered, with an arrowhead once it has arrived. */
function Wake(props: Travelling): ReactNode {
  const { flight, lane, progress } = props;
  const { route } = flight;
  const covered = useProgress(progress, (now) => {
    const pose = poseOf(flight, now);
    if (!pose || (route === "bounce" && pose.turned)) return now > flight.during[0] ? REACH[route] : 0;
    return inTicks(route === "out" ? 1 - pose.along : pose.along, WAKE_TICKS);
  });
  const landed = useLanded(props);
  const homeward = route === "out" || route === "bounce";
  const { x, y, heading } = lane.at(homeward ? 0.02 : REACH[route] - 0.02);
  return (
    <g className={classNames(styles.wake, toneOf(flight.look))}>
      <path
        d={lane.path}
        pathLength={1}
        strokeDasharray={route === "out" ? `0 ${1 - covered} 1 1` : `${covered} 2`}
      />
      {landed && (
        <path
          d={route === "fizzle" ? "M-4-5 4 5M4-5-4 5" : "M-7-5 0 0-7 5"}
          strokeLinecap="round"
          transform={`translate(${x} ${y}) rotate(${heading + (homeward ? 180 : 0)})`}
        />
      )}
    </g>
  );
}

function transformAt(lane: Lane, along: number, scale = 1, tier = 0): string {
  const { x, y } = lane.at(along);
  return `translate(${x}px, ${y}px) translate(-50%, ${tier * 110 - 50}%) scale(${scale})`;
}

/** What has arrived stays written beside its lane. */
function Arrival({ amount, ...props }: Travelling & { amount: string }): ReactNode {
  return (
    <Token look={props.flight.look} resting style={{ opacity: Number(useLanded(props)) }}>
      {amount}
    </Token>
  );
}

interface FlyingProps extends Travelling {
  amount: string;
  reason?: string;
  /** What shares a lane flies one above the other: this is its place, counted from the middle. */
  tier: number;
}

/** React draws the token as it leaves and as it turns. In between, each frame only moves its layer. */
function Flying({ flight, lane, progress, amount, reason, tier }: FlyingProps): ReactNode {
  const token = useRef<HTMLSpanElement>(null);
  const airborne = useProgress(progress, (now) => Number(poseOf(flight, now) !== null));
  const turned = useProgress(progress, (now) => Number(poseOf(flight, now)?.turned ?? false));
  useLayoutEffect(() => {
    if (!airborne) return;
    function move(now: number): void {
      const pose = poseOf(flight, now);
      if (!pose || !token.current) return;
      token.current.style.transform = transformAt(lane, pose.along, pose.scale, tier);
      token.current.style.opacity = String(pose.opacity);
    }
    move(progress.get());
    return progress.on("change", move);
  }, [airborne, flight, lane, progress, tier]);
  if (!airborne) return null;
  const look = flight.route === "bounce" && !turned ? "request" : flight.look;
  return (
    <Token ref={token} data-flight={flight.route} look={look} className={styles.flying}>
      {turned && reason ? reason : amount}
    </Token>
  );
}

interface TrafficProps {
  lanes: ReadonlyMap<string, Lane>;
  flights: readonly Flight[];
  progress: MotionValue<number>;
  names: Names;
  /** Why the step's requests are refused, in a word or two. */
  reason?: string;
  /** How far along its lane each amount stays written, where there is room for that. */
  labelAt?: number;
}

/** The lanes, and whatever is on them. It repeats in pictures what the caption says, so it is not spoken. */
export function Traffic({ lanes, flights, progress, names, reason, labelAt }: TrafficProps): ReactNode {
  const trips = flights.flatMap((flight) => {
    const lane = lanes.get(flight.seat);
    return lane ? [{ flight, lane, progress, amount: names.quantity(flight.what, flight.amount) }] : [];
  });
  const tierOf = (flight: Flight): number => {
    const fellows = flights.filter(({ seat, route }) => seat === flight.seat && route === flight.route);
    return fellows.indexOf(flight) - (fellows.length - 1) / 2;
  };
  return (
    <>
      <svg className={styles.lanes} aria-hidden>
        {[...lanes].map(([seat, lane]) => (
          <path key={seat} d={lane.path} className={styles.lane} />
        ))}
        {trips.map((trip) => (
          <Wake key={trip.flight.key} {...trip} />
        ))}
      </svg>
      <div className={styles.air} aria-hidden>
        {labelAt !== undefined &&
          [...lanes].map(([seat, lane]) => (
            <div key={seat} className={styles.labels} style={{ transform: transformAt(lane, labelAt) }}>
              {trips.map((trip) => trip.lane === lane && <Arrival key={trip.flight.key} {...trip} />)}
            </div>
          ))}
        {trips.map((trip) => (
          <Flying key={trip.flight.key} {...trip} reason={reason} tier={tierOf(trip.flight)} />
        ))}
      </div>
    </>
  );
}
