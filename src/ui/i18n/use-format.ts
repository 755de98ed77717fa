import { type Settings, useSettings } from "../../platform/settings.ts";
import { createFormat, type Format } from "./format.ts";

let latest: Format | undefined;

export function formatOf({ language, unit }: Settings): Format {
  if (latest?.language !== language || latest.unit !== unit) latest = createFormat(language, unit);
  return latest;
}

export function useFormat(): Format {
  return useSettings(formatOf);
}
