// A Biome plugin that checks what each file under src imports.
import { ast, defineRule, registerDiagnostic } from "@biomejs/runtime/plugin";

// A folder imports only those before it.
const LAYERS = ["engine", "formats", "course", "platform", "ui", "screens", "app"];
const ENGINE = [
  "core",
  "rules",
  "instruments",
  "market",
  "portfolio",
  "pricing",
  "fees",
  "margin",
  "ledger",
  "analysis",
  "strategies",
  "clearing",
  "account",
];

const ENTRY_LAYERS = { "index.ts": "formats", "main.tsx": "app" };
const VIEW_PACKAGES = /^(react|react-dom|react-i18next|i18next|zustand|recharts)(\/|$)/;

/** A file's place, from the parts of its path below src. */
function placeOf(parts) {
  const [top, folder, ...rest] = parts;
  const isTest = parts.includes("testing") || /\.test\.tsx?$/.test(parts.at(-1));
  return { layer: ENTRY_LAYERS[top] ?? top, folder, isIndex: rest.join("/") === "index.ts", isTest };
}

/** The parts of an import's path below src. A package, or a file outside src, has none. */
function resolve(importer, source) {
  if (!source.startsWith(".")) return [];
  const parts = ["src", ...importer.slice(0, -1)];
  for (const part of source.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts[0] === "src" ? parts.slice(1) : [];
}

const isLater = (order, to, from) => order.includes(from) && order.indexOf(to) > order.indexOf(from);

function faultOf(importer, source, isDynamic) {
  const [from, to] = [placeOf(importer), placeOf(resolve(importer, source))];
  if (from.isTest && ["engine", "embed"].includes(from.layer)) return undefined;
  if (from.layer === "embed" && from.folder !== "jsx.ts" && to.layer !== "embed")
    return "embed.js runs in the host page and must stay tiny: it imports only its own files.";
  if (["engine", "formats"].includes(from.layer) && (to.layer === "locales" || VIEW_PACKAGES.test(source)))
    return "The engine and the formats know nothing of views or locale text.";
  if (isLater(LAYERS, to.layer, from.layer))
    return `A layer imports only those before it: ${LAYERS.join(", ")}.`;
  if (from.layer === "ui" && to.layer === "course") return "Only screens show lessons and exercises.";

  if (from.layer === to.layer && from.folder === to.folder) return undefined;
  if (to.layer === "screens" && LAYERS.includes(from.layer) && !to.isIndex)
    return "A screen is imported only through its index.ts.";
  if (to.layer !== "engine" || from.isTest) return undefined;
  if (!to.isIndex) return "An engine folder is imported only through its index.ts.";
  if (isDynamic)
    return "Loading an engine index lazily splits the first screen into many chunks: load a module that imports it.";
  if (!ENGINE.includes(to.folder)) return "An engine folder needs a place in the order in scripts/layers.js.";
  if (from.layer === "engine" && isLater(ENGINE, to.folder, from.folder))
    return `An engine folder imports only those before it: ${ENGINE.join(", ")}.`;
  return undefined;
}

export const layers = defineRule({
  query: ast("JS_MODULE_SOURCE", "JS_IMPORT_CALL_EXPRESSION"),
  run(node, { filePath }) {
    const path = filePath.split(/[\\/]/);
    const source = /["'`](.*?)["'`]/.exec(node.text)?.[1];
    const fault =
      source && faultOf(path.slice(path.lastIndexOf("src") + 1), source, /^\s*import\s*\(/.test(node.text));
    if (fault) registerDiagnostic(node, "error", fault);
  },
});
