import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { BROWSERS } from "./browsers.ts";
import { sizeBudgets } from "./budgets.ts";
import { fontFaces } from "./font-faces.ts";
import { atTopOfHead, policyTag } from "./policy.ts";

const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

function page(html: string, code: string, css: string): string {
  // Either tag would end the script element early, and HTML's parser replaces a NUL, which spoils the hash.
  const script = code.replace(/<(\/script|!--)/gi, "\\x3C$1").replaceAll("\0", "\\x00");
  const icon = `data:image/svg+xml;base64,${readFileSync("public/icon.svg", "base64")}`;
  const policy = policyTag({
    "script-src": hashOf(script),
    "style-src": hashOf(css),
    "font-src": "data:",
    "worker-src": "blob: data:",
  });
  const bare = html
    .replace(/<script.*?<\/script>|<link rel="stylesheet".*?>/g, "")
    .replace(/[./]*icon\.svg/, icon);
  const [head, body] = atTopOfHead(bare, policy).split("</head>");
  return `${head}<style>${css}</style></head>${body.replace("</body>", () => `<script>${script}</script></body>`)}`;
}

function oneFile(): Plugin {
  return {
    name: "one-file",
    resolveId: {
      order: "pre",
      handler(id, importer) {
        return id.endsWith("?worker") ? this.resolve(`${id}&inline`, importer) : null;
      },
    },
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const take = (ending: string): string => {
          const file = Object.values(bundle).find(({ fileName }) => fileName.endsWith(ending));
          if (!file) this.error(`The build made no ${ending} file.`);
          delete bundle[file.fileName];
          return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
        };
        const source = page(take(".html"), take(".js"), take(".css"));
        const leftovers = Object.keys(bundle);
        if (leftovers.length > 0)
          this.error(`These would be left outside the one file: ${leftovers.join(", ")}`);
        this.emitFile({ type: "asset", fileName: "ekhtiar.html", source });
      },
    },
  };
}

const ONE_CHUNK = { output: { format: "iife", codeSplitting: false } } as const;

// Browsers run no module script from file://, so this is the whole app as one classic script.
export default defineConfig({
  base: "./",
  mode: "one-file",
  publicDir: false,
  plugins: [
    react(),
    fontFaces(),
    sizeBudgets([{ name: "ekhtiar.html", kB: 1040, modules: /src\/main\.tsx/ }]),
    oneFile(),
  ],
  worker: { rolldownOptions: ONE_CHUNK },
  build: {
    outDir: "dist/site",
    emptyOutDir: false,
    target: BROWSERS,
    assetsInlineLimit: () => true,
    cssCodeSplit: false,
    modulePreload: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
    rolldownOptions: { ...ONE_CHUNK, checks: { emptyImportMeta: false } },
  },
});
