import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { drawnLevels } from "../../../engine/account/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import styles from "./setup.module.css";

const POINTS = 25;
const [LOW, HIGH] = [0.4, 1.8];
const KEY_STEP = 0.05;
const GUIDES = [0.5, 1, 1.5];

const bounded = (level: number): number => Math.round(Math.min(Math.max(level, LOW), HIGH) * 100) / 100;
const across = (point: number): number => (point / (POINTS - 1)) * 100;
const down = (level: number): number => ((HIGH - bounded(level)) / (HIGH - LOW)) * 100;

/** A path drawn with a finger or a mouse, or set point by point with the arrow keys. Its first point is today. */
export function DrawPad({
  levels,
  onChange,
}: {
  levels: number[];
  onChange(levels: number[]): void;
}): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const [stroke, setStroke] = useState<number[]>();
  const [point, setPoint] = useState(1);
  const last = useRef<{ point: number; level: number }>(undefined);
  const shown = stroke ?? drawnLevels(levels, POINTS).map(bounded);
  const level = shown[point] ?? 1;

  /** Points after the pointer take its level, so that a short stroke leaves no jump. */
  function draw({ clientX, clientY, currentTarget }: PointerEvent<HTMLElement>): void {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const to = {
      point: Math.min(Math.max(Math.round(((clientX - left) / width) * (POINTS - 1)), 1), POINTS - 1),
      level: bounded(HIGH - ((clientY - top) / height) * (HIGH - LOW)),
    };
    const from = last.current ?? to;
    last.current = to;
    setPoint(to.point);
    setStroke((drawn = shown) =>
      drawn.map((old, at) => {
        if (at === to.point) return to.level;
        const part = (at - from.point) / (to.point - from.point);
        if (part >= 0 && part <= 1) return bounded(from.level + (to.level - from.level) * part);
        return at > to.point && to.point > from.point ? to.level : old;
      }),
    );
  }

  function lift(): void {
    last.current = undefined;
    if (stroke) onChange(stroke);
    setStroke(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const sideways = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    const rise = { ArrowUp: KEY_STEP, ArrowDown: -KEY_STEP }[event.key];
    if (sideways) setPoint(Math.min(Math.max(point + sideways, 1), POINTS - 1));
    else if (rise) onChange(shown.map((old, at) => (at >= point ? bounded(old + rise) : old)));
    else return;
    event.preventDefault();
  }

  return (
    <div
      dir="ltr"
      role="slider"
      tabIndex={0}
      aria-label={t("path.drawn.pad")}
      aria-valuemin={LOW}
      aria-valuemax={HIGH}
      aria-valuenow={level}
      aria-valuetext={t("path.drawn.point", {
        point: point + 1,
        change: format.percent(level - 1, { signed: true }),
      })}
      className={styles.pad}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        draw(event);
      }}
      onPointerMove={(event) => last.current && draw(event)}
      onPointerUp={lift}
      onPointerCancel={lift}
    >
      {GUIDES.map((guide) => (
        <span key={guide} className={styles.guide} style={{ insetBlockStart: `${down(guide)}%` }}>
          {format.percent(guide - 1, { signed: true })}
        </span>
      ))}
      <svg aria-hidden viewBox="0 0 100 100" preserveAspectRatio="none">
        <polyline points={shown.map((value, at) => `${across(at)},${down(value)}`).join(" ")} />
      </svg>
      <span
        className={styles.pen}
        style={{ insetInlineStart: `${across(point)}%`, insetBlockStart: `${down(level)}%` }}
      />
    </div>
  );
}
