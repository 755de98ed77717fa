import { isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";

/** Takes an address or a URL's host name. */
export const isLoopback = (name) => /^((::ffff:)?127(\.\d+){3}|::1|\[::1\]|localhost)$/.test(name);

/** Browsers cannot open these, because a URL has no place for the interface that they need. */
export const isLinkLocalIPv6 = (address) => /^fe[89ab][\da-f]:/i.test(address);

const urlOf = (address, port) => `http://${isIPv6(address) ? `[${address}]` : address}:${port}/`;

/** The addresses of this machine that others can reach, IPv4 first because it is the easier to type. */
export function networkAddresses(interfaces = networkInterfaces()) {
  return Object.entries(interfaces)
    .flatMap(([name, addresses]) => addresses.map((entry) => ({ ...entry, name })))
    .filter(({ internal, address }) => !internal && !isLinkLocalIPv6(address))
    .sort((a, b) => isIPv6(a.address) - isIPv6(b.address));
}

/** What the command prints once it is listening on `address` and `port`. */
export function announcement({ address, port }, interfaces) {
  const everywhere = address === "::" || address === "0.0.0.0";
  const first = `Ekhtiar is at ${urlOf(everywhere ? "127.0.0.1" : address, port)} (Ctrl+C stops it)`;
  if (!everywhere) return first;
  const lines = networkAddresses(interfaces)
    .filter((entry) => address === "::" || !isIPv6(entry.address))
    .map((entry) => `  ${urlOf(entry.address, port)}  (${entry.name})`);
  if (lines.length === 0)
    return `${first}\nThis machine is on no network, so no other device can open it yet.`;
  const hint = `If they cannot, allow port ${port} in this machine's firewall.`;
  return [first, "Other devices on the network can open:", ...lines, hint].join("\n");
}
