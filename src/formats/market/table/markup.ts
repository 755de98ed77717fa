import { InputError } from "../../../engine/core/index.ts";
import type { TextTable } from "./table.ts";

// Workers have no DOM parser. Only cell text is needed, so one pass over the tags is enough.

const TAG = /<(\/?)([a-z][\w:]*)([^<>]*)>/gi;
const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(\w+));/gi;
const NAMED = new Map(
  Object.entries({
    amp: "&",
    lt: "<",
    gt: ">",
    quot: '"',
    apos: "'",
    nbsp: " ",
    zwnj: "\u200C",
    rlm: "",
    lrm: "",
  }),
);
const MAX_SPAN = 50;

export function isMarkup(text: string): boolean {
  return /^<(?:[!?]|(?:html|head|body|meta|title|table|div|pre|style|script|h1|p|center)[\s>])/i.test(text);
}

function withoutEntities(text: string): string {
  return text.replace(ENTITY, (whole, decimal, hex, name) => {
    if (name) return NAMED.get(name) ?? whole;
    const point = decimal ? Number(decimal) : Number.parseInt(hex, 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}

/** Extracts the `<pre>` text in which a browser wraps a raw response when saving it as a page. */
export function preformatted(markup: string): string | undefined {
  const open = /<pre\b[^<>]*>/i.exec(markup);
  if (!open) return undefined;
  const [inside = ""] = markup.slice(open.index + open[0].length).split(/<\/pre>/i, 1);
  return withoutEntities(inside);
}

/** The rows of a saved page's tables. Many sites' "Excel export" is such a page. */
export function markupTable(markup: string): TextTable {
  const rows: string[][] = [];
  let cell: { text: string; span: number } | undefined;
  let openTables = 0;
  let from = 0;
  for (const { 0: whole, 1: closing, 2: tag = "", 3: attributes = "", index } of markup.matchAll(TAG)) {
    const name = tag.toLowerCase();
    if (cell) cell.text += markup.slice(from, index) + (name === "br" ? " " : "");
    from = index + whole.length;
    if (!["table", "tr", "td", "th"].includes(name)) continue;
    if (cell) {
      const text = withoutEntities(cell.text).replace(/\s+/g, " ").trim();
      rows[rows.length - 1]?.push(text, ...Array<string>(cell.span - 1).fill(""));
      cell = undefined;
    }
    if (name === "table") openTables += closing ? -1 : 1;
    else if (closing) continue;
    else if (name === "tr") rows.push([]);
    else
      cell = { text: "", span: Math.min(Number(/colspan=\D?(\d+)/i.exec(attributes)?.[1]) || 1, MAX_SPAN) };
  }
  if (openTables > 0 && rows.length > 2) throw new InputError("market-cut-off");
  return { rows };
}
