import { isLoopback } from "./addresses.js";

const parse = (address) => (URL.canParse(address) ? new URL(address) : undefined);

function isFromOtherSite(headers, ownHosts) {
  const site = headers["sec-fetch-site"];
  if (site) return ["cross-site", "same-site"].includes(site);
  // Browsers send no Sec-Fetch-Site over plain HTTP, but a script on another site still sends its Origin.
  return headers.origin !== undefined && !ownHosts.includes(parse(headers.origin)?.host ?? "");
}

/**
 * Makes the function that says why a request may not use the relay, or `undefined` if it may. A server on
 * loopback answers only to its own names, against DNS rebinding. One on a network cannot know all of its
 * names, and is open to that network anyway.
 */
export function relayGuard({ onNetwork = false, host, url } = {}) {
  const site = parse(url);
  const isOwnName = (name) => isLoopback(name) || name === host?.toLowerCase() || name === site?.hostname;
  return ({ method, headers }) => {
    if (method !== "GET" && method !== "HEAD") return "The relay takes only GET and HEAD.";
    const asked = parse(`http://${headers.host ?? ""}`);
    if (isFromOtherSite(headers, [asked?.host, site?.host]))
      return "The relay serves only this site's pages.";
    if (onNetwork || (asked && isOwnName(asked.hostname))) return undefined;
    return "The relay does not know this host name. Start ekhtiar with --url and the site's address.";
  };
}
