import { announcement, isLoopback } from "./addresses.js";
import { listen } from "./listen.js";
import { relay } from "./relay.js";
import { relayGuard } from "./relay-guard.js";
import { siteListener } from "./site.js";

const reportFailure = ({ message }) => console.error(`ekhtiar: the relay got no board: ${message}`);

/** Serves `folder`, with a relay if `download` is given. Resolves to the text that says where. */
export async function serveSite(folder, { host, port, url, download }) {
  const server = await listen({ host: host ?? "127.0.0.1", port });
  const refusal = relayGuard({ onNetwork: !isLoopback(server.address().address), host, url });
  const options = {
    relay: download && relay({ download, refusal, onFailure: reportFailure }),
    relayIsFeed: host !== undefined,
    url,
  };
  return announcement(server.on("request", siteListener(folder, options)).address());
}
