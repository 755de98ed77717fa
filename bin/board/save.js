import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "../usage-error.js";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** A rename would replace a symbolic link itself, and leave the file that it names as it was. */
function followLinks(path) {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function writableTarget(file) {
  const old = statSync(file, { throwIfNoEntry: false });
  if (old?.isDirectory() || /[/\\]$/.test(file))
    throw new UsageError(`${file} is a folder. Name a file, such as ${join(file, "board.json")}.`);
  if (old && !old.isFile()) throw new UsageError(`${file} is not a regular file.`);
  const target = followLinks(file);
  accessSync(dirname(target), constants.W_OK);
  return target;
}

function copyPermissions(descriptor, { uid, gid, mode }) {
  // Only root may give a file away, but a member of its group may still keep the group.
  for (const [owner, group] of [
    [-1, gid],
    [uid, -1],
  ]) {
    try {
      fchownSync(descriptor, owner, group);
    } catch {}
  }
  fchmodSync(descriptor, mode & 0o777);
}

function replaceFile(target, bytes) {
  const old = statSync(target, { throwIfNoEntry: false });
  const temporary = join(dirname(target), `.ekhtiar-${randomUUID()}.tmp`);
  // While a signal has a listener it cannot end this synchronous code and strand the temporary file.
  const ignore = () => {};
  for (const signal of STOP_SIGNALS) process.on(signal, ignore);
  try {
    const descriptor = openSync(temporary, "wx");
    try {
      if (old) copyPermissions(descriptor, old);
      writeFileSync(descriptor, bytes);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, ignore);
    rmSync(temporary, { force: true });
  }
}

/** Replaces `file` with a fresh board in one step, or rejects and leaves it as it was. */
export async function saveBoard(file, download) {
  try {
    // The path is checked first, so that a typing mistake costs TSETMC no request.
    const target = writableTarget(file);
    replaceFile(target, await download());
  } catch (error) {
    throw error.syscall ? new UsageError(`cannot write to ${file} (${error.code}).`) : error;
  }
}
