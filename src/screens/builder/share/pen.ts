import type { Point } from "../../../ui/chart/plot.ts";

export type Colour =
  | "paper"
  | "surface"
  | "ink"
  | "ink-soft"
  | "line"
  | "line-strong"
  | "accent"
  | "accent-soft"
  | "on-accent"
  | "gain"
  | "loss"
  | "margin"
  | "ghost";

interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: Colour;
  align?: CanvasTextAlign;
  /** Longer text is set smaller, to fit this. */
  width?: number;
  /** Outlined in the paper's colour, to read across a line. */
  halo?: boolean;
}

export interface Pen {
  text(text: string, x: number, y: number, style?: TextStyle): void;
  measure(text: string, style?: TextStyle): number;
  /** Breaks text at its spaces into lines that fit `style.width`. */
  wrap(text: string, style: TextStyle & { width: number }): string[];
  line(points: readonly Point[], colour: Colour, width: number, dash?: number[]): void;
  /** A filled box with round corners, between two corners in any order. */
  card(from: Point, to: Point, colour: Colour, radius?: number): void;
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

/** A canvas does not wait for a font, and the page has fetched only the faces that it has shown. */
export async function loadFont(text: string): Promise<void> {
  // Without the face, the text is still drawn, in the system's font.
  await document.fonts.load(`16px ${getComputedStyle(document.body).fontFamily}`, text).catch(() => {});
}

/**
 * Draws in the page's own colours, font and direction. A canvas shapes text as the page does, so
 * Persian stays joined; a copied SVG would lose the web font.
 */
export function penOn(context: CanvasRenderingContext2D): Pen {
  const page = getComputedStyle(document.body);
  const paint = (colour: Colour): string => page.getPropertyValue(`--${colour}`);
  context.direction = page.direction as CanvasDirection;
  context.textBaseline = "middle";
  context.lineJoin = "round";

  const path = (points: readonly Point[]): Path2D => new Path2D(`M${points.join("L")}`);
  function stroke(colour: Colour, width: number, dash: number[] = []): void {
    context.strokeStyle = paint(colour);
    context.lineWidth = width;
    context.setLineDash(dash);
  }

  function measure(text: string, { size = 12, bold }: TextStyle = {}): number {
    context.font = `${bold ? 700 : 400} ${size}px ${page.fontFamily}`;
    return context.measureText(text).width;
  }

  return {
    measure,
    text(text, x, y, { size = 12, bold, colour = "ink", align = "center", width = Infinity, halo } = {}) {
      const fit = Math.min(width / measure(text, { size, bold }), 1);
      measure(text, { size: size * fit, bold });
      context.textAlign = align;
      context.fillStyle = paint(colour);
      stroke("paper", 4);
      if (halo) context.strokeText(text, x, y);
      context.fillText(text, x, y);
    },
    wrap(text, style) {
      const lines: string[] = [];
      for (const word of text.split(" ")) {
        const longer = `${lines.at(-1)} ${word}`;
        if (lines.length > 0 && measure(longer, style) <= style.width) lines[lines.length - 1] = longer;
        else lines.push(word);
      }
      return lines;
    },
    card([x0, y0], [x1, y1], colour, radius = 10) {
      // The oldest browsers have no `roundRect`.
      const [left, right] = [Math.min(x0, x1), Math.max(x0, x1)];
      const [top, bottom] = [Math.min(y0, y1), Math.max(y0, y1)];
      context.beginPath();
      context.moveTo((left + right) / 2, top);
      context.arcTo(right, top, right, bottom, radius);
      context.arcTo(right, bottom, left, bottom, radius);
      context.arcTo(left, bottom, left, top, radius);
      context.arcTo(left, top, right, top, radius);
      context.fillStyle = paint(colour);
      context.fill();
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
