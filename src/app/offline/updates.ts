import { create } from "zustand";
import { PACKAGE } from "../../platform/lms/package.ts";
import { IS_ONE_FILE, useSite } from "../../platform/site/site.ts";
import { SITE_CACHE } from "./cache-name.ts";

/** Registration waits this long, so that precaching does not compete with the first screen. */
const REGISTER_DELAY_MS = 1000;

/** Set while a newer release is ready: `accept` moves this tab to it. */
export const useUpdate = create<{ accept?: () => void }>(() => ({}));

function promptUpdate(worker: ServiceWorker): void {
  function accept(): void {
    // Another tab may have activated the new worker already. Only the tab that accepts is reloaded.
    if (worker.state !== "installed") return void location.reload();
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    worker.postMessage({ type: "SKIP_WAITING" });
  }
  useUpdate.setState({ accept });
}

function promptOnceInstalled(registration: ServiceWorkerRegistration): void {
  const worker = registration.installing ?? registration.waiting;
  // The first install is not an update.
  if (!worker || !registration.active) return;
  if (worker.state === "installed") promptUpdate(worker);
  else worker.addEventListener("statechange", () => worker.state === "installed" && promptUpdate(worker));
}

/** Caches the config and logo, which the first visit fetched before the service worker existed. */
async function cacheSiteFiles(): Promise<void> {
  const cache = await caches.open(SITE_CACHE);
  const { logo } = useSite.getState();
  for (const file of logo ? ["config.json", logo] : ["config.json"]) {
    if (!(await cache.match(file))) await cache.add(file);
  }
}

async function register(): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register("sw.js");
    promptOnceInstalled(registration);
    registration.addEventListener("updatefound", () => promptOnceInstalled(registration));
    // Browsers check for updates on navigation, and an installed app may stay open for weeks without one.
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden) registration.update().catch(() => {});
    });
    await cacheSiteFiles();
  } catch {
    // Plain HTTP, a private window or blocked storage: the app then works online only.
  }
}

/** Caches the app for offline use, and watches for newer releases. */
export function registerServiceWorker(): void {
  // A SCORM package is served from the LMS's site, where we must not register a service worker.
  const isPackaged = PACKAGE !== undefined;
  if (import.meta.env.DEV || IS_ONE_FILE || isPackaged) return;
  addEventListener("load", () => setTimeout(register, REGISTER_DELAY_MS));
}
