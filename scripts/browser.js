// The browser for tests and benches: the one named by CHROME_PATH, else one on PATH, else a fetched one.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { CACHE, succeeds } from "./run.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "msedge"];
// A Chromium inside an npm package comes from the registry, which is reachable where Playwright's own
// download is not. Later versions of the package need Node 22.
const PACKAGE = "@sparticuz/chromium";
const VERSION = "143.0.4";
const FOLDER = join(CACHE, "browser");
const UNPACKED = join(FOLDER, "chromium");

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** The programs of these names on PATH, in the order of the names. */
export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).filter(existsSync);
}

function starts({ executablePath, env }) {
  // Chrome on Windows answers --version by opening a window.
  if (process.platform === "win32") return existsSync(executablePath);
  return spawnSync(executablePath, ["--version"], { env, timeout: 30_000 }).status === 0;
}

function candidates() {
  // A bare machine lacks NSS and any font, so the package's own copies serve it.
  const bare = { ...process.env, LD_LIBRARY_PATH: join(FOLDER, "lib"), FONTCONFIG_PATH: FOLDER };
  return [
    ...[...onPath(NAMES), chromium.executablePath()].map((executablePath) => ({ executablePath })),
    { executablePath: UNPACKED, env: bare },
  ];
}

function unpack() {
  const packed = (name) =>
    brotliDecompressSync(readFileSync(join(FOLDER, "node_modules", PACKAGE, "bin", name)));
  for (const archive of ["al2023", "swiftshader", "fonts"]) {
    spawnSync("tar", ["-x", "-C", FOLDER], { input: packed(`${archive}.tar.br`) });
  }
  const fonts = `<dir>${join(FOLDER, "fonts")}</dir><cachedir>${join(FOLDER, "font-cache")}</cachedir>`;
  writeFileSync(join(FOLDER, "fonts.conf"), `<fontconfig>${fonts}</fontconfig>`);
  // Named last, so that an interrupted run leaves nothing that looks finished.
  writeFileSync(`${UNPACKED}.part`, packed("chromium.br"), { mode: 0o755 });
  renameSync(`${UNPACKED}.part`, UNPACKED);
}

function fetchBrowser() {
  console.log("Found no Chromium in CHROME_PATH or on PATH; fetching one…");
  if (process.platform === "linux" && process.arch === "x64") {
    mkdirSync(FOLDER, { recursive: true });
    const install = ["install", "--prefix", FOLDER, "--no-save", "--ignore-scripts", `${PACKAGE}@${VERSION}`];
    if (succeeds("npm", install)) unpack();
    if (candidates().some(starts)) return;
  }
  succeeds("npx", ["playwright", "install", "--no-shell", "chromium"]);
}

function findBrowser() {
  const named = process.env.CHROME_PATH;
  if (named) {
    if (starts({ executablePath: named })) return { executablePath: named };
    throw new Error(`CHROME_PATH names ${named}, which does not start.`);
  }
  const present = candidates().find(starts);
  if (present) return present;
  fetchBrowser();
  const fetched = candidates().find(starts);
  if (fetched) return fetched;
  throw new Error("No browser could be fetched and started. Install Chromium or Chrome, or set CHROME_PATH.");
}

/** Playwright's `launchOptions` for a browser that is known to start. */
export function launchOptions() {
  return { ...findBrowser(), args: QUIET };
}
