import { execFile, spawn } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Served } from "./servers.ts";

interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

// A user's shell has none of what `npm test` puts in ours, such as the project's own tools on PATH.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|FORCE_COLOR$|PORT$)/.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  PATH: process.env.PATH?.replace(/[^:]*node_modules\/\.bin:/g, ""),
};

export function run(cwd: string, command: string, ...args: string[]): Promise<Outcome> {
  return new Promise((done) => {
    const options = { cwd, env, shell: process.platform === "win32" };
    execFile(command, args, options, (error, stdout, stderr) =>
      done({ code: error ? Number(error.code) : 0, stdout, stderr }),
    );
  });
}

/** The output of a command that must succeed. */
export async function output(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await run(cwd, command, ...args);
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

/** The working tree as it stands, apart from the one that other tests are being served from. */
function copyProject(to: string, leftOut: string[]): string {
  const skipped = [".git", ".cache", "node_modules", "test-results", ...leftOut];
  cpSync(".", to, { recursive: true, filter: (path) => !skipped.includes(basename(path)) });
  return to;
}

/** The two things that `npm install` can be given, each made in a scratch folder. */
export const SOURCES = {
  async tarball(scratch: string): Promise<string> {
    const project = copyProject(join(scratch, "project"), []);
    symlinkSync(resolve("node_modules"), join(project, "node_modules"), "junction");
    // The build is already there, and the git install shows that `prepare` makes it.
    const listing = await output(project, "npm", "pack", "--ignore-scripts", "--silent");
    return join(project, listing.split("\n").at(-1));
  },
  async git(scratch: string): Promise<string> {
    const project = copyProject(join(scratch, "project"), ["dist"]);
    const author = [
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@example.com",
      "-c",
      "commit.gpgsign=false",
    ];
    await output(project, "git", "init", "--quiet");
    await output(project, "git", "add", "--all");
    await output(project, "git", ...author, "commit", "--quiet", "--no-verify", "--message=Test");
    return `git+${pathToFileURL(project)}`;
  },
};

export async function installIn(folder: string, source: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  await output(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
}

/** Starts the installed command, and resolves once it says where it is serving. */
export function startInstalled(folder: string): Promise<Served> {
  const command = join(folder, "node_modules/ekhtiar/bin/ekhtiar.js");
  const server = spawn(process.execPath, [command, "--port", "0", "--no-relay"], { cwd: folder, env });
  return new Promise((started, failed) => {
    server.on("exit", (code) => failed(new Error(`The command ended with ${code}`)));
    server.stdout.on("data", (line) =>
      started({ url: /http:\S+/.exec(line)[0], close: () => server.kill() }),
    );
  });
}
