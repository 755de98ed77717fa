import { createServer } from "node:http";
import { UsageError } from "../usage-error.js";
import { networkAddresses } from "./addresses.js";

export const ALL_INTERFACES = "*";
// Drops a client that has stopped reading. It is longer than a download from TSETMC may take.
const IDLE_TIMEOUT_MS = 150_000;

function explain(error, { host, port }) {
  if (error.code === "EADDRINUSE") return `port ${port} is in use. Choose another with --port.`;
  if (error.code === "EACCES") return `port ${port} is not allowed. Choose another with --port.`;
  const own = ["127.0.0.1", ...networkAddresses().map(({ address }) => address)].join(", ");
  const advice = `Give one of ${own}, or --host alone for all of them.`;
  if (error.syscall === "getaddrinfo") return `the name ${host} was not found. ${advice}`;
  if (["EADDRNOTAVAIL", "EAFNOSUPPORT", "EINVAL"].includes(error.code))
    return `${host} is not an address of this machine. ${advice}`;
  return `cannot listen on port ${port} (${error.code}).`;
}

/** Resolves to a listening server, which has no request listener yet. */
export function listen({ host, port }) {
  return new Promise((resolve, reject) => {
    const server = createServer().setTimeout(IDLE_TIMEOUT_MS);
    // The listener stays, so that a later failure to accept one connection does not end the process.
    server.on("error", (error) => reject(new UsageError(explain(error, { host, port }))));
    // Without a host, Node takes IPv6 and IPv4 together, or IPv4 alone where there is no IPv6.
    server.listen({ port, host: host === ALL_INTERFACES ? undefined : host }, () => resolve(server));
  });
}
