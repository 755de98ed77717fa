import { readFileSync } from "node:fs";

/** The code blocks of one language in a page under docs/, so that tests run what readers copy. */
export function examplesIn(page: string, language: string): string[] {
  const blocks = readFileSync(`docs/${page}`, "utf8").matchAll(/^```(\w+)\r?\n(.*?)^```/gms);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

/** The headers in a page's one `http` block. */
export function headersIn(page: string): Record<string, string> {
  const lines = examplesIn(page, "http")[0].trim().split(/\r?\n/);
  return Object.fromEntries(lines.map((line) => line.split(/: (.*)/)));
}
