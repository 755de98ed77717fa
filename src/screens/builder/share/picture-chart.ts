import { axisAround } from "../../../ui/chart/axis.ts";
import { type Box, textWidth, ticksThatFit } from "../../../ui/chart/labels.ts";
import { levelLine, type Point } from "../../../ui/chart/plot.ts";
import { labeller } from "../chart/labeller.tsx";
import { box, type Colour, type Pen } from "./pen.ts";
import type { PosterChart, PosterLine } from "./poster.ts";

const SMALL = { size: 11.5, colour: "ink-soft" } as const;
const BOLD = { size: 12, bold: true, halo: true } as const;

/** The payoff chart, with its axes and their titles, inside `frame`. */
export function drawChart(pen: Pen, chart: PosterChart, frame: Box): void {
  const { axis, atExpiry, onDay, ghosts, today } = chart;
  const lines = [atExpiry, ...(onDay ? [onDay] : []), ...ghosts];
  const results = axisAround(
    [0, ...lines.flatMap(({ points }) => points.map(([, value]) => value))],
    5,
    0.14,
  );
  const gutter = Math.max(...results.ticks.map((tick) => pen.measure(chart.result(tick), SMALL))) + 8;
  const plot = {
    left: frame.left + gutter,
    right: frame.right,
    top: frame.top + 27,
    bottom: frame.bottom - 38,
  };
  const { left, right, top, bottom } = plot;
  const x = (price: number): number => left + ((price - axis.min) / (axis.max - axis.min)) * (right - left);
  const y = (result: number): number =>
    bottom - ((result - results.min) / (results.max - results.min)) * (bottom - top);
  const valueAt = (pixel: number): number =>
    axis.min + ((pixel - left) / (right - left)) * (axis.max - axis.min);
  const placed = ({ points }: PosterLine): Point[] => points.map(([price, result]) => [x(price), y(result)]);
  /** Where a text that belongs at a price is centred, so that it stays between `from` and the plot's end. */
  const centre = (price: number, width: number, from: number): number =>
    Math.min(Math.max(x(price), from + width / 2), right - width / 2);
  const zero = y(0);

  pen.text(chart.resultTitle, frame.left, frame.top + 8, { ...SMALL, align: "left" });
  pen.text(chart.priceTitle, (left + right) / 2, bottom + 31, { ...SMALL, width: right - left });
  for (const tick of results.ticks) {
    pen.line(levelLine(y(tick), left, right), "line", 1);
    pen.text(chart.result(tick), left - 8, y(tick), { ...SMALL, align: "right" });
  }
  const widest = Math.max(...axis.ticks.map((tick) => pen.measure(chart.price(tick), SMALL)));
  for (const tick of ticksThatFit(axis, right - left, chart.price))
    pen.text(chart.price(tick), Math.min(x(tick), right + 12 - widest / 2), bottom + 12, SMALL);
  pen.line(levelLine(zero, left, right), "line-strong", 1);

  if (today.price >= axis.min && today.price <= axis.max) {
    const afterTitle = frame.left + pen.measure(chart.resultTitle, SMALL) + 12;
    pen.text(
      today.label,
      centre(today.price, pen.measure(today.label, BOLD), afterTitle),
      frame.top + 8,
      BOLD,
    );
    const upright: Point[] = [
      [x(today.price), top - 4],
      [x(today.price), bottom],
    ];
    pen.line(upright, "ink-soft", 1, [2, 3]);
  }
  for (const ghost of ghosts) pen.line(placed(ghost), "ghost", 2.5);
  for (const [colour, edge] of [
    ["gain", top],
    ["loss", bottom],
  ] as const) {
    pen.within(box(left, edge, right, zero), () => {
      pen.fill([[left, zero], ...placed(atExpiry), [right, zero]], colour, 0.16);
      pen.line(placed(atExpiry), colour, 3.25);
    });
  }
  if (onDay) pen.line(placed(onDay), "accent", 1.75, [6, 4]);

  const label = labeller(
    { ...plot, x, y, valueAt },
    [levelLine(0, axis.min, axis.max), ...lines.map(({ points }) => points)],
    (text, spot, colour) => void pen.text(text, spot.x, spot.y, { ...BOLD, colour: colour as Colour }),
  );
  const breakEvens = chart.breakEvens.filter(({ price }) => price >= axis.min && price <= axis.max);
  for (const { price } of breakEvens) pen.dot(x(price), zero);
  for (const { price, label: text } of breakEvens) {
    const aside = textWidth(text) / 2 + 4;
    label.at(
      text,
      [-13, 13, -29, 29].flatMap((gap) => [aside, -aside].map((dx) => ({ x: x(price) + dx, y: zero + gap }))),
    );
  }
  if (lines.length > 1) label.along(atExpiry.label, atExpiry.points, 1, "below");
  if (onDay) label.along(onDay.label, onDay.points, 0.7, "above", "accent");
  for (const ghost of ghosts) label.along(ghost.label, ghost.points, 0.1, "above", "ink-soft");
}
