/**
 * A widget's frame is as tall as its content, so content sized in `vh` would chase its own height.
 * This PostCSS plugin reads those units from `--vh`, which the widget sets from its host's window.
 */
export const viewportUnits = {
  postcssPlugin: "viewport-units",
  Declaration(declaration: { value: string }): void {
    if (declaration.value.includes("--vh")) return;
    declaration.value = declaration.value.replace(/(-?[\d.]+)([sdl]?vh)\b/g, "calc($1 * var(--vh, 1$2))");
  },
};
