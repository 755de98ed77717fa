import type { MotionValue } from "motion/react";
import type { CSSProperties, ReactNode } from "react";
import { classNames } from "../../../ui/class-names.ts";
import { phase } from "../../../ui/player/phase.ts";
import { useProgress } from "../../../ui/player/use-player.ts";
import type { Names } from "../names.ts";
import { type Flight, poseOf } from "./flights.ts";
import { type Lane, pathOf, placeOn } from "./lanes.ts";
import styles from "./stage.module.css";
import { Token, toneOf } from "./token.tsx";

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

/** The stretch of lane that a flight has covered, with an arrowhead once it has arrived. */
function Wake({ flight, lane, progress }: { flight: Flight; lane: Lane; progress: number }): ReactNode {
  const { route, look, during } = flight;
  if (progress <= during[0]) return null;
  const pose = poseOf(flight, progress);
  const reach = route === "fizzle" ? 0.5 : 1;
  const along = pose && !(route === "bounce" && pose.turned) ? pose.along : route === "out" ? 0 : reach;
  const homeward = route === "out" || route === "bounce";
  const { x, y, heading } = placeOn(lane, homeward ? 0.02 : reach - 0.02);
  return (
    <g className={classNames(styles.wake, toneOf(look))}>
      <path
        d={pathOf(lane)}
        pathLength={1}
        strokeDasharray={route === "out" ? `0 ${along} 1 1` : `${along} 2`}
      />
      {!pose && (
        <path
          d={route === "fizzle" ? "M-4-5 4 5M4-5-4 5" : "M-7-5 0 0-7 5"}
          strokeLinecap="round"
          transform={`translate(${x} ${y}) rotate(${heading + (homeward ? 180 : 0)})`}
        />
      )}
    </g>
  );
}

function at(lane: Lane, along: number, scale = 1, tier = 0): CSSProperties {
  const { x, y } = placeOn(lane, along);
  return { transform: `translate(${x}px, ${y}px) translate(-50%, ${tier * 110 - 50}%) scale(${scale})` };
}

/** The lanes, and whatever is on them. It repeats in pictures what the caption says, so it is not spoken. */
export function Traffic({ lanes, flights, progress, names, reason, labelAt }: TrafficProps): ReactNode {
  const now = useProgress(progress);
  const amountOf = ({ what, amount }: Flight): string => names.quantity(what, amount);
  return (
    <>
      <svg className={styles.lanes} aria-hidden>
        {[...lanes].map(([seat, lane]) => (
          <path key={seat} d={pathOf(lane)} className={styles.lane} />
        ))}
        {flights.map((flight) => {
          const lane = lanes.get(flight.seat);
          return lane && <Wake key={flight.key} flight={flight} lane={lane} progress={now} />;
        })}
      </svg>
      <div className={styles.air} aria-hidden>
        {labelAt !== undefined &&
          [...lanes].map(([seat, lane]) => (
            <div key={seat} className={styles.labels} style={at(lane, labelAt)}>
              {flights
                .filter((flight) => flight.seat === seat)
                .map((flight) => {
                  const opacity = phase(now, flight.during[1], flight.during[1] + 0.03);
                  return (
                    <Token key={flight.key} look={flight.look} resting style={{ opacity }}>
                      {amountOf(flight)}
                    </Token>
                  );
                })}
            </div>
          ))}
        {flights.map((flight) => {
          const [lane, pose] = [lanes.get(flight.seat), poseOf(flight, now)];
          if (!lane || !pose) return null;
          // What shares a lane flies one above the other.
          const fellows = flights.filter(({ seat, route }) => seat === flight.seat && route === flight.route);
          const tier = fellows.indexOf(flight) - (fellows.length - 1) / 2;
          const asking = flight.route === "bounce" && !pose.turned;
          return (
            <Token
              key={flight.key}
              data-flight={flight.route}
              look={asking ? "request" : flight.look}
              className={styles.flying}
              style={{ ...at(lane, pose.along, pose.scale, tier), opacity: pose.opacity }}
            >
              {pose.turned && reason ? reason : amountOf(flight)}
            </Token>
          );
        })}
      </div>
    </>
  );
}
