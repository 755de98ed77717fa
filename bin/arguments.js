import { isIP, isIPv6 } from "node:net";
import { parseArgs } from "node:util";
import { readSiteUrl } from "./preview.js";
import { isLinkLocalIPv6 } from "./server/addresses.js";
import { ALL_INTERFACES } from "./server/listen.js";
import { UsageError } from "./usage-error.js";

const DEFAULT_PORT = "4173";
// The last label starts with a letter, or the system would read "8080" or "192.168.1" as an address.
const HOST_NAME = /^([\w-]+\.)*[a-z][\w-]*$/i;

export const HELP = `Ekhtiar: a Persian options simulator for the Tehran Stock Exchange and the Iran Mercantile Exchange.

Usage:
  ekhtiar               Serve the app to this machine, on 127.0.0.1
  ekhtiar --host        Serve it to the whole network, and print the addresses to type
  ekhtiar export DIR    Write the site into a new or empty folder, for any static host
  ekhtiar fetch FILE    Replace FILE with TSETMC's option board, or fail and leave it whole

Options:
      --host [ADDRESS]  Listen on one address of this machine, or on all if none is given.
                        The market screen then loads TSETMC's board by itself
  -p, --port N          The port: PORT, or ${DEFAULT_PORT}, unless given; 0 takes a free one
      --url ADDRESS     The site's public address, for link previews and behind a proxy
      --no-relay        Do not fetch the option board from TSETMC on the app's behalf
  -h, --help            Show this text
  -v, --version         Show the version`;

const OPTIONS = {
  host: { type: "string" },
  port: { type: "string", short: "p" },
  url: { type: "string" },
  "no-relay": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
};

function parse(given) {
  // parseArgs has no options whose value may be left out.
  const isBareHost = (arg, index) => arg === "--host" && (given[index + 1] ?? "-").startsWith("-");
  const args = given.map((arg, index) => (isBareHost(arg, index) ? `--host=${ALL_INTERFACES}` : arg));
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${error.message.split(/\.\s/)[0]}. See ekhtiar --help.`);
  }
}

function readPort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`the port must be a whole number from 0 to 65535, not "${text}".`);
}

function readHost(text) {
  const host = text.replace(/^\[(.*:.*)\]$/, "$1");
  if (isIPv6(host) && isLinkLocalIPv6(host))
    throw new UsageError(`browsers cannot open the link-local address ${host}. Use --host alone.`);
  if (host === ALL_INTERFACES || isIP(host) || HOST_NAME.test(host)) return host;
  throw new UsageError(
    `--host takes an address of this machine, such as 192.168.1.20, not "${text}". The port goes in --port.`,
  );
}

function readPath(paths, usage) {
  if (paths.length === 1 && paths[0]) return paths[0];
  throw new UsageError(usage);
}

/** The command that the arguments name, with its checked settings. */
export function readArguments(args, env) {
  const { values, positionals } = parse(args);
  const [command, ...paths] = positionals;
  if (values.help) return { command: "help" };
  if (values.version) return { command: "version" };
  if (command === "fetch") {
    // Ignoring --url or --host here would let someone believe that the board came from there.
    const [option] = Object.keys(values);
    if (option) throw new UsageError(`fetch takes no --${option}: it always asks TSETMC.`);
    return { command, file: readPath(paths, "fetch takes one file: ekhtiar fetch FILE") };
  }
  const url = values.url === undefined ? undefined : readSiteUrl(values.url);
  if (command === "export") {
    if (values.host !== undefined) throw new UsageError("export takes no --host. Name the site with --url.");
    return { command, folder: readPath(paths, "export takes one folder: ekhtiar export DIR"), url };
  }
  if (command !== undefined) throw new UsageError(`there is no command "${command}". See ekhtiar --help.`);
  return {
    command: "serve",
    host: values.host === undefined ? undefined : readHost(values.host),
    port: readPort(values.port ?? (env.PORT || DEFAULT_PORT)),
    url,
    hasRelay: !values["no-relay"],
  };
}
