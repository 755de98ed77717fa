import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { SITE_CACHE } from "../../src/app/offline/cache-name.ts";

/** `sw.js`, which keeps the whole app after one visit. src/app/offline registers it. */
export function serviceWorker(): Plugin[] {
  return VitePWA({
    registerType: "prompt",
    injectRegister: false,
    manifest: false,
    workbox: {
      globPatterns: ["**/*"],
      globIgnores: ["config.json"],
      ignoreURLParametersMatching: [/./],
      inlineWorkboxRuntime: true,
      clientsClaim: true,
      // Routes are in the hash, and the other pages under this folder may be the site owner's own.
      navigateFallback: null,
      runtimeCaching: [
        {
          // The config and the logo change with no rebuild, so the network has the first word.
          urlPattern: ({ url, request, sameOrigin }) =>
            sameOrigin && (url.pathname.endsWith("/config.json") || request.destination === "image"),
          handler: "NetworkFirst",
          options: { cacheName: SITE_CACHE, networkTimeoutSeconds: 2 },
        },
      ],
    },
  });
}
