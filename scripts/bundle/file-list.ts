import { readdirSync } from "node:fs";
import type { Plugin } from "vite";
import { PREVIEW_IMAGE } from "./preview.ts";

/** `files.json` names the built files, so that the running app can pack a copy of itself. */
export function fileList(): Plugin {
  return {
    name: "file-list",
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const files = [...Object.keys(bundle), ...readdirSync("public"), "files.json"];
        const source = JSON.stringify(
          files.filter((file) => !["config.json", PREVIEW_IMAGE].includes(file)).sort(),
        );
        this.emitFile({ type: "asset", fileName: "files.json", source });
      },
    },
  };
}
