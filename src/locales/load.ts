import type { Resource } from "i18next";
import build from "./fa/build.json";
import common from "./fa/common.json";
import strategyNames from "./fa/strategy-names.json";

/** Bundled with the app, so that the first screen waits for no text. */
export const FIRST_SCREEN_TEXT: Resource = { fa: { common, build, "strategy-names": strategyNames } };

const files = import.meta.glob<object>(["./*/**/*.json", "!./fa/{common,build,strategy-names}.json"], {
  import: "default",
});

/** A namespace is one file, or a folder whose files are merged. */
export async function loadNamespace(language: string, namespace: string): Promise<Record<string, unknown>> {
  const stem = `./${language}/${namespace}`;
  const parts = Object.entries(files).filter(
    ([path]) => path === `${stem}.json` || path.startsWith(`${stem}/`),
  );
  return Object.assign({}, ...(await Promise.all(parts.map(([, load]) => load()))));
}
