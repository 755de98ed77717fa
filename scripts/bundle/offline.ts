import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { SITE_CACHE } from "../../src/app/offline/cache-name.ts";
import { PREVIEW_IMAGE } from "./preview.ts";

/** Builds `sw.js`, which precaches the whole app on the first visit. src/app/offline registers it. */
export function serviceWorker(): Plugin[] {
  return VitePWA({
    registerType: "prompt",
    injectRegister: false,
    manifest: false,
    workbox: {
      globPatterns: ["**/*"],
      globIgnores: ["config.json", PREVIEW_IMAGE],
      ignoreURLParametersMatching: [/./],
      inlineWorkboxRuntime: true,
      clientsClaim: true,
      // Routes are in the hash, and the other pages under this folder may be the site owner's own.
      navigateFallback: null,
      // No route may match the relay or a feed: a stored board would pass for a fresh one.
      runtimeCaching: [
        {
          // The config and the logo can change without a rebuild, so try the network first.
          urlPattern: ({ url, request, sameOrigin }) =>
            sameOrigin && (url.pathname.endsWith("/config.json") || request.destination === "image"),
          handler: "NetworkFirst",
          options: { cacheName: SITE_CACHE, networkTimeoutSeconds: 2 },
        },
      ],
    },
  });
}
