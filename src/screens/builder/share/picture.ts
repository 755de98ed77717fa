import { type Axis, axisAround } from "../../../../ui/chart/axis.ts";
import { textWidth } from "../../../../ui/chart/labels.ts";
import { levelLine, type Point } from "../../../../ui/chart/plot.ts";
import { labeller } from "../../chart/labeller.tsx";
import { box, type Colour, type Pen, penOn } from "./pen.ts";

interface PriceLabel {
  price: number;
  label: string;
}

interface PosterLine {
  points: readonly Point[];
  label: string;
}

/** All that the picture shows, already in words. */
export interface Poster {
  title: string;
  subtitle: string;
  axis: Axis;
  tick(value: number): string;
  heading: string;
  atExpiry: PosterLine;
  onDay?: PosterLine;
  ghosts: PosterLine[];
  today: PriceLabel;
  strikes: PriceLabel[];
  breakEvens: PriceLabel[];
  figures: { name: string; value: string; colour: "ink" | "gain" | "loss" | "margin" }[];
  legs: { name: string; terms: string }[];
  footer: string;
}

const WIDTH = 720;
const EDGE = 28;
const SCALE = 2;
const PLOT = { left: 92, right: WIDTH - EDGE, top: 116, bottom: 376 };
const FIGURES_TOP = 424;
const LEGS_TOP = 506;
const LEG_HEIGHT = 23;

function drawChart(pen: Pen, poster: Poster): void {
  const { axis, atExpiry, onDay, ghosts, today } = poster;
  const { left, right, top, bottom } = PLOT;
  const results = axisAround(
    [0, ...[atExpiry, onDay, ...ghosts].flatMap((line) => line?.points.map(([, value]) => value) ?? [])],
    5,
    0.12,
  );
  const x = (price: number): number => left + ((price - axis.min) / (axis.max - axis.min)) * (right - left);
  const y = (result: number): number =>
    bottom - ((result - results.min) / (results.max - results.min)) * (bottom - top);
  const placed = ({ points }: PosterLine): Point[] => points.map(([price, result]) => [x(price), y(result)]);
  const upright = ({ price }: PriceLabel): Point[] => [
    [x(price), top],
    [x(price), bottom],
  ];
  const zero = y(0);

  pen.text(poster.heading, EDGE, top - 18, { size: 11, colour: "ink-soft", align: "left" });
  for (const tick of results.ticks) {
    pen.line(levelLine(y(tick), left, right), "line", 1);
    pen.text(poster.tick(tick), left - 8, y(tick), { size: 11, colour: "ink-soft", align: "right" });
  }
  for (const tick of axis.ticks)
    pen.text(poster.tick(tick), x(tick), bottom + 18, { size: 11, colour: "ink-soft" });
  pen.line(levelLine(zero, left, right), "line-strong", 1);
  pen.line(upright(today), "ink-soft", 1, [2, 3]);
  for (const strike of poster.strikes) pen.line(upright(strike), "accent", 0.5);
  for (const ghost of ghosts) pen.line(placed(ghost), "ghost", 2.5);
  for (const [colour, edge] of [
    ["gain", top],
    ["loss", bottom],
  ] as const) {
    pen.within(box(left, edge, right, zero), () => {
      pen.fill([[left, zero], ...placed(atExpiry), [right, zero]], colour, 0.15);
      pen.line(placed(atExpiry), colour, 2.75);
    });
  }
  if (onDay) pen.line(placed(onDay), "accent", 1.75, [6, 4]);

  const valueAt = (pixel: number): number =>
    axis.min + ((pixel - left) / (right - left)) * (axis.max - axis.min);
  const zeroLine = levelLine(0, axis.min, axis.max);
  const label = labeller(
    { ...PLOT, x, y, valueAt },
    [zeroLine, ...[atExpiry, onDay ?? atExpiry, ...ghosts].map(({ points }) => points)],
    (text, spot, colour) =>
      void pen.text(text, spot.x, spot.y, { size: 11.5, bold: true, colour: colour as Colour, halo: true }),
  );
  pen.text(today.label, Math.min(Math.max(x(today.price), left + 110), right - 50), top - 18, {
    size: 11.5,
    bold: true,
  });
  for (const { price, label: text } of poster.breakEvens.filter(
    ({ price }) => price >= axis.min && price <= axis.max,
  )) {
    const aside = textWidth(text) / 2 + 4;
    pen.dot(x(price), zero);
    label.at(
      text,
      [-12, 12, -28, 28].flatMap((gap) => [aside, -aside].map((dx) => ({ x: x(price) + dx, y: zero + gap }))),
    );
  }
  for (const strike of poster.strikes) {
    label.at(
      strike.label,
      [9, 26].map((gap) => ({ x: x(strike.price), y: bottom - gap })),
      "accent",
    );
  }
  label.along(atExpiry.label, atExpiry.points, 1, "below");
  if (onDay) label.along(onDay.label, onDay.points, 0.7, "above", "accent");
  for (const ghost of ghosts) label.along(ghost.label, ghost.points, 0.1, "above", "ink-soft");
}

/** The chart with its figures and legs, as a PNG that stands on its own in a chat or a slide. */
export async function drawPoster(poster: Poster, rightToLeft: boolean): Promise<Blob | null> {
  const height = LEGS_TOP + poster.legs.length * LEG_HEIGHT + 40;
  const canvas = Object.assign(document.createElement("canvas"), {
    width: WIDTH * SCALE,
    height: height * SCALE,
  });
  const context = canvas.getContext("2d");
  if (!context) return null;
  context.scale(SCALE, SCALE);
  const pen = await penOn(context);
  const span = WIDTH - 2 * EDGE;
  /** So far from the edge where reading starts. */
  const inset = (distance: number): number => (rightToLeft ? WIDTH - EDGE - distance : EDGE + distance);

  pen.fill(box(0, 0, WIDTH, height), "paper");
  pen.text(poster.title, inset(0), 38, { size: 22, bold: true, align: "start", width: span });
  pen.text(poster.subtitle, inset(0), 66, { colour: "ink-soft", align: "start", width: span });
  drawChart(pen, poster);

  pen.fill(box(EDGE, FIGURES_TOP, WIDTH - EDGE, FIGURES_TOP + 60), "surface");
  const cell = span / poster.figures.length;
  poster.figures.forEach(({ name, value, colour }, index) => {
    const at = inset(index * cell + 12);
    pen.text(name, at, FIGURES_TOP + 18, { size: 11, colour: "ink-soft", align: "start", width: cell - 20 });
    pen.text(value, at, FIGURES_TOP + 41, { size: 14, bold: true, colour, align: "start", width: cell - 20 });
  });
  poster.legs.forEach(({ name, terms }, index) => {
    const level = LEGS_TOP + index * LEG_HEIGHT;
    pen.text(name, inset(0), level, { size: 13, bold: true, align: "start", width: span * 0.4 });
    pen.text(terms, inset(span), level, { colour: "ink-soft", align: "end", width: span * 0.55 });
  });
  pen.text(poster.footer, WIDTH / 2, height - 22, { size: 10.5, colour: "ink-soft", width: span });
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}
