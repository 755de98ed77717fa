import { readdirSync } from "node:fs";
import type { Plugin } from "vite";

/** `files.json` names the built files, so that the running app can pack a copy of itself. */
export function fileList(): Plugin {
  return {
    name: "file-list",
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const files = [...Object.keys(bundle), ...readdirSync("public"), "files.json"];
        const source = JSON.stringify(files.filter((file) => file !== "config.json").sort());
        this.emitFile({ type: "asset", fileName: "files.json", source });
      },
    },
  };
}
