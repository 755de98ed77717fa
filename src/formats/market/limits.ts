import { InputError } from "../../engine/core/index.ts";

const MAX_MEGABYTES = 50;
export const MAX_FILE_BYTES = MAX_MEGABYTES * 1024 * 1024;

export function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new InputError("market-too-large", "", { limit: MAX_MEGABYTES });
}
