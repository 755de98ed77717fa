import { ChevronLeft, ChevronRight } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useRef } from "react";
import { useTranslation } from "react-i18next";
import { type Amount, sideOf } from "../../../engine/core/index.ts";
import {
  betweenStrikes,
  positionsOfGroup,
  type Strategy,
  type StrikeGroup,
  withStrike,
} from "../../../engine/strategies/index.ts";
import { usePlot } from "../../../ui/chart/plot.ts";
import { subjectName } from "../../../ui/explanation/calculation-value.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder, useView } from "../builder.ts";
import { stepsOfKey } from "./steps-of-key.ts";
import styles from "./strike-handles.module.css";
import { useDirectMoves } from "./use-direct-moves.ts";

interface StrikeHandleProps {
  group: StrikeGroup;
  /** Where it can go, ascending. */
  stops: readonly Amount[];
  /** Where it rests, which may be beside its strike to keep clear of a neighbour. */
  x: number;
  y: number;
  /** On a crowded rail it sheds its chevrons, and then its figure, until it is in use. */
  size: "full" | "narrow" | "dot";
  onMove(next: Strategy): void;
}

/** Within this many pixels a listed strike pulls the handle onto itself. */
const MAGNET = 7;

const LESS = <ChevronLeft size={12} strokeWidth={3} aria-hidden />;
const MORE = <ChevronRight size={12} strokeWidth={3} aria-hidden />;

const placedAt = (x: number, y: number): string => `translate(${x}px, ${y}px) translate(-50%, -50%)`;

/**
 * A paused animation along the rail, whose time is the handle's pixel. Setting `transform` instead
 * would have the browser sort the whole page into layers again on every frame.
 */
function slideAlong(handle: HTMLElement, length: number, y: number): Animation {
  const slide = handle.animate(
    { transform: [placedAt(0, y), placedAt(length, y)] },
    { duration: length, fill: "both" },
  );
  slide.pause();
  return slide;
}

export function StrikeHandle({ group, stops, x, y, size, onMove }: StrikeHandleProps): ReactNode {
  const { t } = useTranslation("build");
  const { t: common } = useTranslation();
  const format = useFormat();
  const plot = usePlot();
  const { strategy, view } = useBuilder();
  const resting = positionsOfGroup(strategy, group)[0]?.instrument.strike ?? "0";
  const handle = useRef<HTMLDivElement>(null);
  const grip = useRef<{ offset: number; landing: Amount; snapped: Strategy; slide?: Animation }>(undefined);
  const landing = useView((state) => state.drag && grip.current?.landing);
  const strike = landing ?? resting;
  const label = useMemo(() => {
    const legs = positionsOfGroup(strategy, group).map(({ instrument, count }) =>
      subjectName({ type: instrument.type, side: sideOf(count) }, format, common),
    );
    return t("chart.strikeOf", { legs: format.list(legs) });
  }, [strategy, group, format, t, common]);

  function take(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    // A second finger may take it from the first.
    grip.current?.slide?.cancel();
    grip.current = { offset: event.clientX - plot.x(Number(resting)), landing: resting, snapped: strategy };
  }

  function glide(event: { clientX: number }): void {
    const held = grip.current;
    if (!held || !handle.current) return;
    const reach = stops
      .map((stop) => ({ stop, x: plot.x(Number(stop)) }))
      .filter((at) => at.x >= plot.left && at.x <= plot.right);
    const pixel = Math.min(
      Math.max(event.clientX - held.offset, reach[0]?.x ?? 0),
      reach[reach.length - 1]?.x ?? 0,
    );
    const [nearest] = reach.sort((a, b) => Math.abs(a.x - pixel) - Math.abs(b.x - pixel));
    if (!nearest) return;
    if (nearest.stop !== held.landing)
      Object.assign(held, { landing: nearest.stop, snapped: withStrike(strategy, group, nearest.stop) });
    const caught = Math.abs(nearest.x - pixel) < MAGNET;
    const gliding = caught ? held.snapped : betweenStrikes(strategy, group, plot.valueAt(pixel));
    // Moved by hand, so that the handle renders only when its strike changes.
    held.slide ??= slideAlong(handle.current, plot.right, y);
    held.slide.currentTime = caught ? nearest.x : pixel;
    view.setState({ drag: { gliding, snapped: held.snapped } });
  }

  useDirectMoves(handle, landing !== undefined, glide);

  function release(event: PointerEvent<HTMLElement>): void {
    const held = grip.current;
    grip.current = undefined;
    held?.slide?.cancel();
    view.setState({ drag: undefined, cursor: undefined });
    if (held && held.landing !== resting && event.type === "pointerup") onMove(held.snapped);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps = stepsOfKey(event.key, 3);
    if (steps === undefined) return;
    event.preventDefault();
    const next = stops[Math.min(Math.max(stops.indexOf(resting) + steps, 0), stops.length - 1)];
    if (next && next !== resting) onMove(withStrike(strategy, group, next));
  }

  return (
    <div
      ref={handle}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={Number(stops[0])}
      aria-valuemax={Number(stops[stops.length - 1])}
      aria-valuenow={Number(strike)}
      aria-valuetext={format.money(strike)}
      className={landing ? styles.held : styles.handle}
      data-size={size}
      style={{ transform: placedAt(x, y) }}
      onPointerDown={take}
      onPointerMove={glide}
      onPointerUp={release}
      onPointerCancel={release}
      onKeyDown={onKeyDown}
    >
      <span className={styles.pill}>
        {LESS}
        {format.amount(strike)}
        {MORE}
      </span>
    </div>
  );
}
