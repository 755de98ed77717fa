import type { Expiry } from "../../engine/expiry/expiry.ts";
import { readExpiry } from "./expiry.ts";
import { jsonInFile } from "./file.ts";

export async function readExpiryFile(file: Blob): Promise<Expiry> {
  return readExpiry(await jsonInFile(file, { megabytes: 64, code: "scenario-too-large" }));
}
