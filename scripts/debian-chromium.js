// Debian's Chromium, unpacked into the project's cache. It needs no root and installs nothing.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { machine } from "node:os";
import { join } from "node:path";
import { CACHE, succeeds } from "./run.js";

const FOLDER = join(CACHE, "chromium");
const WORK = join(CACHE, "apt");

/** Playwright's launch options for the unpacked browser, with the libraries and fonts that came with it. */
export const UNPACKED = {
  executablePath: join(FOLDER, "usr/lib/chromium/chromium"),
  env: {
    ...process.env,
    LD_LIBRARY_PATH: ["usr/lib", "lib"]
      .flatMap((lib) => ["", "pulseaudio"].map((sub) => join(FOLDER, lib, `${machine()}-linux-gnu`, sub)))
      .join(":"),
    FONTCONFIG_FILE: join(FOLDER, "fonts.conf"),
  },
};

/** The files of the package and of all that it needs and the machine lacks; none where apt has no Chromium. */
function download() {
  const [lists, archives] = ["lists", "archives"].map((name) => join(WORK, name));
  for (const folder of [lists, archives]) mkdirSync(join(folder, "partial"), { recursive: true });
  const settings = [`Dir::State::Lists=${lists}`, `Dir::Cache=${WORK}`, "Debug::NoLocking=1"];
  const apt = (...args) => succeeds("apt-get", ["-qq", ...settings.flatMap((one) => ["-o", one]), ...args]);
  const only = ["--download-only", "--reinstall", "--no-install-recommends"];
  if (!apt("update") || !apt("install", ...only, "chromium", "chromium-common")) return [];
  return readdirSync(archives)
    .filter((name) => name.endsWith(".deb"))
    .map((name) => join(archives, name));
}

export function unpackDebianChromium() {
  if (spawnSync("apt-get", ["--version"]).status !== 0) return;
  const root = join(WORK, "root");
  const files = download();
  if (files.length > 0 && files.every((file) => succeeds("dpkg-deb", ["-x", file, root]))) {
    const fonts = ["/usr/share/fonts", join(FOLDER, "usr/share/fonts")].map(
      (folder) => `<dir>${folder}</dir>`,
    );
    const cache = `<cachedir>${join(FOLDER, "font-cache")}</cachedir>`;
    writeFileSync(join(root, "fonts.conf"), `<fontconfig>${fonts.join("")}${cache}</fontconfig>`);
    rmSync(FOLDER, { recursive: true, force: true });
    // Moved last, so that an interrupted run leaves nothing that looks finished.
    renameSync(root, FOLDER);
  }
  rmSync(WORK, { recursive: true, force: true });
}
