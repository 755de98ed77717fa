import type { HtmlTagDescriptor, Plugin } from "vite";

const POLICY = {
  "default-src": "'none'",
  "script-src": "'self'",
  "style-src": "'self'",
  "img-src": "'self' data: blob:",
  "font-src": "'self'",
  // A site names its market feed in config.json, after the build. Its own header can narrow this.
  "connect-src": "'self' https: http://127.0.0.1:* http://localhost:*",
  "worker-src": "'self'",
  "frame-src": "'self'",
  "manifest-src": "'self'",
  "base-uri": "'none'",
  "form-action": "'self'",
};

export function policyTag(changes: Partial<typeof POLICY> = {}): string {
  const directives = Object.entries({ ...POLICY, ...changes }).map((entry) => entry.join(" "));
  return `<meta http-equiv="Content-Security-Policy" content="${directives.join("; ")}" />`;
}

/** Puts markup at the top of the head, below the charset, which must come within the first kilobyte. */
export function atTopOfHead(html: string, markup: string): string {
  return html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${markup}`);
}

const link = (attrs: HtmlTagDescriptor["attrs"]): HtmlTagDescriptor => ({
  tag: "link",
  attrs,
  injectTo: "head",
});

/** Adds preload hints, and the CSP as a meta tag so that it applies on hosts that set no headers. */
export function siteHead(): Plugin {
  return {
    name: "site-head",
    apply: "build",
    transformIndexHtml: {
      order: "post",
      handler(html, { path, bundle = {} }) {
        const fonts = Object.keys(bundle).filter((file) => /(persian|signs)-.*\.woff2$/.test(file));
        const tags = [
          link({ rel: "preload", as: "fetch", href: "./config.json", crossorigin: true }),
          ...fonts.map((font) => link({ rel: "preload", as: "font", href: `./${font}`, crossorigin: true })),
        ];
        if (path === "/index.html") {
          tags.push(
            { tag: "script", attrs: { async: true, src: "./warm-up.js" }, injectTo: "head" },
            link({ rel: "manifest", href: "./manifest.webmanifest" }),
            link({ rel: "apple-touch-icon", href: "./icon-192.png" }),
          );
        }
        return { html: atTopOfHead(html, policyTag()), tags };
      },
    },
  };
}
