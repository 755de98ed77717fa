import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readableAccent } from "./accent.ts";

// WCAG 2.2's definitions of relative luminance and contrast ratio.
function wcagContrast(...colours: string[]) {
  const [dark, light] = colours
    .map((hex) => [...Buffer.from(hex.slice(1), "hex")].map((byte) => byte / 255))
    .map((rgb) => rgb.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)))
    .map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b)
    .sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

const [light, dark] = readFileSync("src/ui/styles/tokens.css", "utf8").split('[data-theme="dark"]');
const colour = fc
  .uint8Array({ minLength: 3, maxLength: 3 })
  .map((rgb) => `#${Buffer.from(rgb).toString("hex")}`);

describe.each(Object.entries({ light, dark }))("in the %s theme", (name, css) => {
  const token = (name: string) => new RegExp(`--${name}: (#\\w+)`).exec(css)[1];
  const grounds = ["paper", "sunken", "on-accent"].map(token);
  const accentFor = (wanted: string) => readableAccent(wanted, token("surface"), grounds);

  test("any accent reads on every ground, and all text reads on its tint", () => {
    fc.assert(
      fc.property(colour, (wanted) => {
        const { accent, soft } = accentFor(wanted);
        for (const ground of [...grounds, token("surface"), soft]) {
          expect(wcagContrast(accent, ground)).toBeGreaterThanOrEqual(4.5);
        }
        for (const text of ["ink", "ink-soft", "gain", "loss", "margin"]) {
          expect(wcagContrast(token(text), soft)).toBeGreaterThanOrEqual(4.5);
        }
      }),
      { numRuns: 300, examples: [["#ffff00"], ["#ffffff"], ["#000000"], ["#777777"]] },
    );
  });

  test("an accent that already reads is left as it is", () => {
    const [short, full] = name === "light" ? ["#036", "#003366"] : ["#9cf", "#99ccff"];
    expect(accentFor(short).accent).toBe(full);
  });
});
