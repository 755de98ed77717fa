import { build, type Plugin, type Rolldown } from "vite";
import { BROWSERS } from "./browsers.ts";
import { sizeBudgets } from "./budgets.ts";

async function bundleEmbed(): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    plugins: [sizeBudgets([{ name: "embed.js", kB: 4, modules: /src\/embed\/main\.ts/ }])],
    build: {
      write: false,
      target: BROWSERS,
      lib: { entry: "src/embed/main.ts", formats: ["iife"], name: "ekhtiar" },
    },
  })) as Rolldown.RolldownOutput[];
  // A script is decoded as its host page is, and some Persian sites are still in Windows-1256.
  return output[0].code.replace(
    /[^\0-~]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** `embed.js`: a classic script of its own, which shares no chunk with the app. */
export function embedScript(): Plugin {
  return {
    name: "embed-script",
    async generateBundle() {
      this.emitFile({ type: "asset", fileName: "embed.js", source: await bundleEmbed() });
    },
    configureServer({ middlewares }) {
      middlewares.use("/embed.js", async (_request, response) => {
        response.setHeader("Content-Type", "text/javascript").end(await bundleEmbed());
      });
    },
  };
}
