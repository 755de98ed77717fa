import type { Side } from "../../../engine/core/index.ts";
import type { Axis } from "../../../ui/chart/axis.ts";
import type { Point } from "../../../ui/chart/plot.ts";
import type { Colour } from "./pen.ts";

export interface PriceLabel {
  price: number;
  label: string;
}

export interface PosterLine {
  points: readonly Point[];
  label: string;
}

export interface PosterChart {
  axis: Axis;
  /** Writes a tick of the price axis, and of the result's. */
  price(value: number): string;
  result(value: number): string;
  priceTitle: string;
  resultTitle: string;
  atExpiry: PosterLine;
  onDay?: PosterLine;
  ghosts: PosterLine[];
  today: PriceLabel;
  breakEvens: PriceLabel[];
}

export interface PosterFigure {
  name: string;
  value: string;
  colour: Colour;
  caveat?: string;
}

export interface PosterLeg {
  side: Side;
  sideName: string;
  /** One for each of `columns`. */
  cells: string[];
}

/** All that the picture shows, already in words. */
export interface Poster {
  rightToLeft: boolean;
  title: string;
  subtitle: string;
  /** A held position's result now. */
  result?: PosterFigure;
  /** Absent where nothing is open. */
  chart?: PosterChart;
  figures: PosterFigure[];
  /** The first names the contract. */
  columns: string[];
  legs: PosterLeg[];
  notes: string;
  site: { name: string; address: string };
}
