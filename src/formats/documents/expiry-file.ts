import type { ExpiryScenario } from "../../engine/clearing/index.ts";
import { readExpiry } from "./expiry.ts";
import { jsonInFile } from "./file.ts";

export async function readExpiryFile(file: Blob): Promise<ExpiryScenario> {
  return readExpiry(await jsonInFile(file, { megabytes: 64, code: "scenario-too-large" }));
}
