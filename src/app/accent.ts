type Rgb = number[];

/** Slightly above WCAG's 4.5:1, so that rounding cannot take the ratio below it. */
const MIN_CONTRAST = 4.6;
const TINT = 0.1;
const STEPS = 50;

function rgbOf(hex: string): Rgb {
  const digits = hex.trim().slice(1);
  const full = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  return [0, 2, 4].map((at) => Number.parseInt(full.slice(at, at + 2), 16));
}

const hexOf = (rgb: Rgb): string => `#${rgb.map((part) => part.toString(16).padStart(2, "0")).join("")}`;

function mix(from: Rgb, to: Rgb, share: number): Rgb {
  return from.map((part, index) => Math.round(part + ((to[index] ?? 0) - part) * share));
}

function luminance(rgb: Rgb): number {
  const [red = 0, green = 0, blue = 0] = rgb.map((part) =>
    part <= 10 ? part / 255 / 12.92 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/**
 * Darkens `wanted` in a light theme, or lightens it in a dark one, just enough to be readable on the
 * surface, on the other `backgrounds` and on its own tint.
 */
export function readableAccent(
  wanted: string,
  surface: string,
  backgrounds: string[],
): { accent: string; soft: string } {
  const base = rgbOf(surface);
  const extreme = luminance(base) > 0.5 ? [0, 0, 0] : [255, 255, 255];
  for (let step = 0; ; step++) {
    const accent = mix(rgbOf(wanted), extreme, step / STEPS);
    const soft = mix(base, accent, TINT);
    const isReadable = [base, soft, ...backgrounds.map(rgbOf)].every(
      (background) => contrast(accent, background) >= MIN_CONTRAST,
    );
    if (isReadable || step === STEPS) return { accent: hexOf(accent), soft: hexOf(soft) };
  }
}

/** Replaces the theme's accent with a broker's own; with none, puts the theme's back. */
export function applyAccent(root: HTMLElement, wanted: string | undefined): void {
  const token = (name: string): string => getComputedStyle(root).getPropertyValue(name);
  const colours = wanted
    ? readableAccent(wanted, token("--surface"), ["--paper", "--sunken", "--on-accent"].map(token))
    : undefined;
  root.style.setProperty("--accent", colours?.accent ?? null);
  root.style.setProperty("--accent-soft", colours?.soft ?? null);
}
