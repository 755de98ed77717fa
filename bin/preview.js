import { UsageError } from "./usage-error.js";

// Crawlers take only an absolute address for a page's preview image, and the build cannot know the site's.

const IMAGE = "preview.png";
const HOST = /^([\w.-]+|\[[\da-f:]+\])(:\d{1,5})?$/i;

/** The address of the site's folder, from `--url`. */
export function readSiteUrl(text) {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new UsageError(
      `--url takes the site's public address, such as https://example.ir/options/, not "${text}".`,
    );
  }
  return url.origin + url.pathname.replace(/\/(index\.html)?$|$/, "/");
}

/** The address that a request was made to, or `undefined` if its Host is not a host's name. */
export function requestedUrl({ headers }) {
  const scheme = /^https\b/.test(headers["x-forwarded-proto"] ?? "") ? "https" : "http";
  return HOST.test(headers.host ?? "") ? `${scheme}://${headers.host}/` : undefined;
}

export function withPreviewAt(html, siteUrl) {
  const address = `${siteUrl}${IMAGE}`.replace(/[&"'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return html.replaceAll(`content="${IMAGE}"`, () => `content="${address}"`);
}
