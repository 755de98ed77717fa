import { create } from "zustand";
import { PACKAGE } from "../../platform/lms/package.ts";
import { IS_ONE_FILE, useSite } from "../../platform/site/site.ts";
import { SITE_CACHE } from "./cache-name.ts";

/** The first screen has the line to itself for this long. */
const HEAD_START_MS = 1000;

/** Set while a newer release is ready: `accept` moves this tab to it. */
export const useUpdate = create<{ accept?: () => void }>(() => ({}));

function offer(worker: ServiceWorker): void {
  function accept(): void {
    // Another tab may have let the new worker in already. Only the tab that asks is reloaded.
    if (worker.state !== "installed") return void location.reload();
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    worker.postMessage({ type: "SKIP_WAITING" });
  }
  useUpdate.setState({ accept });
}

function offerOnceInstalled(registration: ServiceWorkerRegistration): void {
  const worker = registration.installing ?? registration.waiting;
  // The first worker replaces nothing.
  if (!worker || !registration.active) return;
  if (worker.state === "installed") offer(worker);
  else worker.addEventListener("statechange", () => worker.state === "installed" && offer(worker));
}

/** The first visit fetched these before there was a worker to keep them. */
async function keepSiteFiles(): Promise<void> {
  const cache = await caches.open(SITE_CACHE);
  const { logo } = useSite.getState();
  for (const file of logo ? ["config.json", logo] : ["config.json"]) {
    if (!(await cache.match(file))) await cache.add(file);
  }
}

async function register(): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register("sw.js");
    offerOnceInstalled(registration);
    registration.addEventListener("updatefound", () => offerOnceInstalled(registration));
    // An installed app may stay open for weeks without loading a page, which is when browsers look.
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden) registration.update().catch(() => {});
    });
    await keepSiteFiles();
  } catch {
    // Plain HTTP, a private window or blocked storage: the app then works online only.
  }
}

/** Keeps the app for use with no network, and watches for newer releases. */
export function workOffline(): void {
  // A course package lies in another system's site, which is not ours to cache.
  const isPackaged = PACKAGE !== undefined;
  if (import.meta.env.DEV || IS_ONE_FILE || isPackaged) return;
  addEventListener("load", () => setTimeout(register, HEAD_START_MS));
}
