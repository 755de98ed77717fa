import { Gunzip, type Unzipped, unzipSync } from "fflate";
import { InputError } from "../../engine/core/index.ts";
import { checkSize } from "./limits.ts";

/** Deflate expands at most a thousandfold, so a slice this small cannot overshoot the size limit by much. */
const SLICE = 8192;

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);
export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x1f, 0x8b);
export const isOldExcel = (bytes: Uint8Array): boolean => startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

function unpacking<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("market-damaged-archive");
  }
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((part) => {
    size += part.length;
    checkSize(size);
    parts.push(part);
  });
  unpacking(() => {
    for (let at = 0; at < bytes.length; at += SLICE) {
      stream.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
    }
  });
  return joinBytes(parts);
}

/** Guards against zip bombs: declared sizes are summed first, and no file is inflated past its declared size. */
export function unzip(bytes: Uint8Array): Unzipped {
  return unpacking(() => {
    let size = 0;
    unzipSync(bytes, {
      filter({ originalSize }) {
        size += originalSize;
        checkSize(size);
        return false;
      },
    });
    return unzipSync(bytes, { filter: ({ name }) => !/\/$|^__MACOSX\//.test(name) });
  });
}
