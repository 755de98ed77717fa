import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import subsetFont from "subset-font";
import type { Plugin } from "vite";
import { CACHE } from "../run.js";

const FOLDER = join(CACHE, "fonts");
const WEIGHTS = { min: 400, max: 800 };

/**
 * Vazirmatn, subset so that a Persian screen needs a third of its bytes. A browser fetches a face only for
 * a character in its range, and the later face wins where ranges overlap.
 */
const FACES = [
  { name: "arabic", from: "arabic", ranges: "0600-06FF 200C-200F FB50-FDFF FE70-FEFC" },
  { name: "latin", from: "latin", ranges: "0020-00FF 2010-2027 2212" },
  {
    name: "signs",
    from: "latin",
    ranges: "0020-0021 0028-002F 003A 003D 00A0 00AB 00B7 00BB 00D7 00F7 2013 2026 2212",
  },
  {
    name: "persian",
    from: "arabic",
    ranges: "060C 061B 061F 0621-063A 0640-0654 066A-066C 067E 0686 0698 06A9 06AF 06CC 06F0-06F9 200C-200F",
  },
];

function charactersOf(range: string): string {
  const [first, last = first] = range.split("-").map((hex) => Number.parseInt(hex, 16));
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, step) => first + step));
}

const shipped = (file: string): Buffer =>
  readFileSync(createRequire(import.meta.url).resolve(`@fontsource-variable/vazirmatn/${file}`));

async function subsetFace({ name, from, ranges }: (typeof FACES)[number]): Promise<string> {
  const font = shipped(`files/vazirmatn-${from}-wght-normal.woff2`);
  const characters = ranges.split(" ").map(charactersOf).join("");
  const options = { targetFormat: "woff2", variationAxes: { wght: WEIGHTS } };
  writeFileSync(join(FOLDER, `vazirmatn-${name}.woff2`), await subsetFont(font, characters, options));
  return `@font-face {
    font-family: Vazirmatn;
    font-weight: ${WEIGHTS.min} ${WEIGHTS.max};
    font-display: swap;
    src: url("./vazirmatn-${name}.woff2") format("woff2");
    unicode-range: U+${ranges.replaceAll(" ", ", U+")};
  }`;
}

/** Emits the font's licence, which must be distributed with it. */
export function fontLicence(): Plugin {
  return {
    name: "font-licence",
    generateBundle() {
      this.emitFile({ type: "asset", fileName: "font-licence.txt", source: shipped("LICENSE") });
    },
  };
}

/** Provides `virtual:font-faces.css`. */
export function fontFaces(): Plugin {
  return {
    name: "font-faces",
    async buildStart() {
      mkdirSync(FOLDER, { recursive: true });
      writeFileSync(join(FOLDER, "faces.css"), (await Promise.all(FACES.map(subsetFace))).join("\n"));
    },
    resolveId: (id) => (id === "virtual:font-faces.css" ? join(FOLDER, "faces.css") : null),
  };
}
