import { create } from "zustand";
import { attempt } from "../../engine/core/index.ts";
import { parseJson } from "../../formats/documents/document.ts";
import { readSiteConfig, type SiteConfig } from "../../formats/site-config.ts";

const CONFIG_TIMEOUT_MS = 5000;

/** The site's `config.json`. In a widget, the host's accent and fees replace the site's. */
export const useSite = create<SiteConfig>(() => ({}));

/** The one-file build has no config, widget or service worker. */
export const IS_ONE_FILE = import.meta.env.MODE === "one-file";

async function fetchConfig(): Promise<void> {
  const response = await fetch("config.json").catch(() => undefined);
  if (!response?.ok) return;
  const text = await response.text().catch(() => "{}");
  const { value, error } = attempt(() => readSiteConfig(parseJson(text)));
  // Config errors are logged for the site's owner. Visitors get the defaults.
  for (const fault of error ? [error] : value.faults) console.error(`config.json: ${fault.message}`);
  if (value) useSite.setState(value.config);
}

/** Never rejects, and waits at most `CONFIG_TIMEOUT_MS`. A config that arrives later still applies. */
export async function loadSiteConfig(): Promise<void> {
  if (IS_ONE_FILE) return;
  await Promise.race([fetchConfig(), new Promise((resolve) => setTimeout(resolve, CONFIG_TIMEOUT_MS))]);
}
