import type { Point } from "../../../../ui/chart/plot.ts";

export type Colour =
  | "paper"
  | "surface"
  | "ink"
  | "ink-soft"
  | "line"
  | "line-strong"
  | "accent"
  | "gain"
  | "loss"
  | "margin"
  | "ghost";

interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: Colour;
  align?: CanvasTextAlign;
  /** Longer text is narrowed to this. */
  width?: number;
  /** Outlined in the paper's colour, to read across a line. */
  halo?: boolean;
}

export interface Pen {
  text(text: string, x: number, y: number, style?: TextStyle): void;
  line(points: readonly Point[], colour: Colour, width: number, dash?: number[]): void;
  fill(points: readonly Point[], colour: Colour, opacity?: number): void;
  dot(x: number, y: number): void;
  /** Draws only inside a polygon. */
  within(outline: readonly Point[], draw: () => void): void;
}

export const box = (left: number, top: number, right: number, bottom: number): Point[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

/**
 * Draws in the page's own colours, font and direction. A canvas shapes text as the page does, so
 * Persian stays joined; a copied SVG would lose the web font.
 */
export async function penOn(context: CanvasRenderingContext2D): Promise<Pen> {
  const page = getComputedStyle(document.body);
  const paint = (colour: Colour): string => page.getPropertyValue(`--${colour}`);
  await document.fonts.load(`16px ${page.fontFamily}`, "۱1−");
  context.direction = page.direction as CanvasDirection;
  context.textBaseline = "middle";
  context.lineJoin = "round";

  const path = (points: readonly Point[]): Path2D => new Path2D(`M${points.join("L")}`);
  function stroke(colour: Colour, width: number, dash: number[] = []): void {
    context.strokeStyle = paint(colour);
    context.lineWidth = width;
    context.setLineDash(dash);
  }

  return {
    text(text, x, y, { size = 12, bold, colour = "ink", align = "center", width, halo } = {}) {
      context.font = `${bold ? 700 : 400} ${size}px ${page.fontFamily}`;
      context.textAlign = align;
      context.fillStyle = paint(colour);
      stroke("paper", 3);
      if (halo) context.strokeText(text, x, y, width);
      context.fillText(text, x, y, width);
    },
    line(points, ...style) {
      stroke(...style);
      context.stroke(path(points));
    },
    fill(points, colour, opacity = 1) {
      context.fillStyle = paint(colour);
      context.globalAlpha = opacity;
      context.fill(path(points));
      context.globalAlpha = 1;
    },
    dot(x, y) {
      context.beginPath();
      context.arc(x, y, 4, 0, 2 * Math.PI);
      context.fillStyle = paint("paper");
      stroke("ink", 1.75);
      context.fill();
      context.stroke();
    },
    within(outline, draw) {
      context.save();
      context.clip(path(outline));
      draw();
      context.restore();
    },
  };
}
