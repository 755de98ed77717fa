import { create } from "zustand";
import { attempt } from "../../engine/core/index.ts";
import { parseJson } from "../../formats/documents/document.ts";
import { readSiteConfig, type SiteConfig } from "../../formats/site-config.ts";

const PATIENCE_MS = 5000;

/** The site's `config.json`. In a widget, the host's accent and fees replace the site's. */
export const useSite = create<SiteConfig>(() => ({}));

/** The one-file build has no neighbours: no config, no widget and no service worker. */
export const IS_ONE_FILE = import.meta.env.MODE === "one-file";

async function fetchConfig(): Promise<void> {
  const response = await fetch("config.json").catch(() => undefined);
  if (!response?.ok) return;
  const text = await response.text().catch(() => "{}");
  const { value, error } = attempt(() => readSiteConfig(parseJson(text)));
  // These are for the site's owner; a visitor gets the app with its defaults.
  for (const fault of error ? [error] : value.faults) console.error(`config.json: ${fault.message}`);
  if (value) useSite.setState(value.config);
}

/** Never fails, and never keeps the app waiting for long: a late config applies when it comes. */
export async function loadSiteConfig(): Promise<void> {
  if (IS_ONE_FILE) return;
  await Promise.race([fetchConfig(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
}
