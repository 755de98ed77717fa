// The browser for tests and benches: the one named by CHROME_PATH, else one on PATH, else a fetched one.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";
import { UNPACKED, unpackDebianChromium } from "./debian-chromium.js";
import { succeeds } from "./run.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "msedge"];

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
  return [
    ...[...onPath(NAMES), chromium.executablePath()].map((executablePath) => ({ executablePath })),
    UNPACKED,
  ];
}

function fetchBrowser() {
  console.log("Found no Chromium in CHROME_PATH or on PATH; fetching one…");
  // Debian's comes first: it brings the libraries that a bare machine lacks, from the machine's own mirror.
  unpackDebianChromium();
  if (!starts(UNPACKED)) succeeds("npx", ["playwright", "install", "--no-shell", "chromium"]);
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
