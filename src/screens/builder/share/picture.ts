import { box, loadFont, type Pen, penOn } from "./pen.ts";
import { drawChart } from "./picture-chart.ts";
import type { Poster } from "./poster.ts";

// About a phone's width, so that its text still reads in a chat's bubble.
const WIDTH = 420;
const SCALE = 3;
const EDGE = 18;
const SPAN = WIDTH - 2 * EDGE;
const CHART_HEIGHT = 216;

/** One band of the picture. It draws from `top` down, and returns where the next one starts. */
type Band = (pen: Pen, poster: Poster, top: number) => number;

/** So far from the edge where reading starts. */
const inset = ({ rightToLeft }: Poster, distance: number): number =>
  rightToLeft ? WIDTH - EDGE - distance : EDGE + distance;

const heading: Band = (pen, poster, top) => {
  const start = { align: "start", width: SPAN } as const;
  pen.text(poster.title, inset(poster, 0), top + 33, { ...start, size: 23, bold: true });
  pen.text(poster.subtitle, inset(poster, 0), top + 61, { ...start, size: 14, colour: "ink-soft" });
  return top + 80;
};

const resultNow: Band = (pen, poster, top) => {
  if (!poster.result) return top;
  const { name, value, colour, caveat } = poster.result;
  const height = caveat ? 64 : 48;
  pen.card([EDGE, top], [WIDTH - EDGE, top + height], "surface");
  pen.text(name, inset(poster, 12), top + 25, { size: 14, align: "start", width: SPAN * 0.36 });
  const end = { align: "end", width: SPAN * 0.56 } as const;
  pen.text(value, inset(poster, SPAN - 12), top + 25, { ...end, size: 22, bold: true, colour });
  if (caveat) pen.text(caveat, inset(poster, SPAN - 12), top + 49, { ...end, colour: "loss" });
  return top + height + 8;
};

const chart: Band = (pen, poster, top) => {
  if (!poster.chart) return top;
  drawChart(pen, poster.chart, { left: EDGE, right: WIDTH - EDGE, top, bottom: top + CHART_HEIGHT });
  return top + CHART_HEIGHT + 10;
};

/** Two to a row. */
const figures: Band = (pen, poster, top) => {
  const cell = (SPAN - 8) / 2;
  const text = { align: "start", width: cell - 22 } as const;
  let level = top;
  for (let first = 0; first < poster.figures.length; first += 2) {
    const row = poster.figures.slice(first, first + 2);
    const height = row.some(({ caveat }) => caveat) ? 74 : 56;
    row.forEach(({ name, value, colour, caveat }, column) => {
      const from = column * (cell + 8);
      const at = inset(poster, from + 11);
      pen.card([inset(poster, from), level], [inset(poster, from + cell), level + height], "surface");
      pen.text(name, at, level + 17, { ...text, size: 12.5, colour: "ink-soft" });
      pen.text(value, at, level + 39, { ...text, size: 18, bold: true, colour });
      if (caveat) pen.text(caveat, at, level + 60, { ...text, colour: "loss" });
    });
    level += height + 8;
  }
  return level;
};

/** A table, whose columns are as wide as their texts. Its type shrinks only where they would touch. */
const legs: Band = (pen, poster, top) => {
  if (poster.legs.length === 0) return top;
  const [badge, leastGap, headSize, bodySize] = [46, 9, 11, 13];
  const widths = poster.columns.map((name, column) =>
    Math.max(
      pen.measure(name, { size: headSize }),
      ...poster.legs.map(({ cells }) =>
        pen.measure(cells[column] ?? "", { size: bodySize, bold: column === 0 }),
      ),
    ),
  );
  const needed = widths.reduce((sum, width) => sum + width);
  const fit = Math.min((SPAN - badge - leastGap * widths.length) / needed, 1);
  const gap = (SPAN - badge - leastGap - needed * fit) / (widths.length - 1);
  function row(
    cells: readonly string[],
    y: number,
    style: (column: number) => Parameters<Pen["text"]>[3],
  ): void {
    let from = badge + leastGap;
    widths.forEach((width, column) => {
      pen.text(cells[column] ?? "", inset(poster, from), y, { align: "start", ...style(column) });
      from += width * fit + gap;
    });
  }

  const height = poster.legs.length > 8 ? 22 : 27;
  row(poster.columns, top + 11, () => ({ size: headSize * fit, colour: "ink-soft" }));
  poster.legs.forEach(({ side, sideName, cells }, index) => {
    const y = top + 22 + (index + 0.5) * height;
    // Filled against hollow, which tells buying from selling without colour.
    const isLong = side === "long";
    pen.card([inset(poster, 0), y - 9.5], [inset(poster, badge), y + 9.5], isLong ? "accent" : "ink", 6);
    if (!isLong)
      pen.card([inset(poster, 1.25), y - 8.25], [inset(poster, badge - 1.25), y + 8.25], "paper", 5);
    pen.text(sideName, inset(poster, badge / 2), y + 0.5, {
      bold: true,
      colour: isLong ? "on-accent" : "ink",
    });
    row(cells, y + 0.5, (column) => ({ size: bodySize * fit, bold: column === 0 }));
  });
  return top + 26 + poster.legs.length * height;
};

const notes: Band = (pen, poster, top) => {
  const style = { size: 10.5, colour: "ink-soft", align: "start", width: SPAN } as const;
  const lines = pen.wrap(poster.notes, style);
  for (const [index, line] of lines.entries()) pen.text(line, inset(poster, 0), top + 11 + index * 16, style);
  return top + lines.length * 16 + 12;
};

const site: Band = (pen, poster, top) => {
  const { name, address } = poster.site;
  const style = { size: 14, bold: true, colour: "accent", align: "start", width: SPAN * 0.55 } as const;
  const taken = Math.min(pen.measure(name, style), style.width) + 16;
  pen.fill(box(0, top, WIDTH, top + 38), "accent-soft");
  pen.text(name, inset(poster, 0), top + 20, style);
  pen.text(address, inset(poster, SPAN), top + 20, {
    size: 13,
    colour: "accent",
    align: "end",
    width: SPAN - taken,
  });
  return top + 38;
};

const BANDS = [heading, resultNow, chart, figures, legs, notes, site];

/** The position as a PNG that stands on its own in a chat or a slide, or `null` if the browser cannot draw it. */
export async function drawPoster(poster: Poster): Promise<Blob | null> {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!context) return null;
  await loadFont(JSON.stringify(poster));
  const draw = (pen: Pen): number => BANDS.reduce((top, band) => band(pen, poster, top), 0);

  // The first drawing only finds the height. Sizing a canvas clears it and resets its state.
  const height = draw(penOn(context));
  Object.assign(canvas, { width: WIDTH * SCALE, height: height * SCALE });
  context.scale(SCALE, SCALE);
  const pen = penOn(context);
  pen.fill(box(0, 0, WIDTH, height), "paper");
  draw(pen);
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}
