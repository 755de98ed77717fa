import type { Plugin } from "vite";

/** In `public/`. Only crawlers fetch it, so it is left out of the offline store and of the app's own copies. */
export const PREVIEW_IMAGE = "preview.png";

const ALT = "نمودار سود و زیان یک استراتژی اختیار معامله";

/**
 * Adds the image to the page's preview tags. Its address stays relative until `bin/preview.js` is told the site's.
 * There is no `og:url`: it would lead every shared position to the home page.
 */
export function previewImage(): Plugin {
  const tags = [
    { property: "og:image", content: PREVIEW_IMAGE },
    { property: "og:image:type", content: "image/png" },
    { property: "og:image:width", content: "1200" },
    { property: "og:image:height", content: "630" },
    { property: "og:image:alt", content: ALT },
    { name: "twitter:card", content: "summary_large_image" },
    { name: "twitter:image", content: PREVIEW_IMAGE },
  ];
  return {
    name: "preview-image",
    transformIndexHtml: {
      order: "post",
      handler: (_, { path }) =>
        path === "/index.html" ? tags.map((attrs) => ({ tag: "meta", attrs, injectTo: "head" })) : [],
    },
  };
}
