import { create } from "zustand";
import { readStored, writeStored } from "./persistence/storage.ts";

export const CHOICES = {
  language: ["fa", "en"],
  unit: ["rial", "toman"],
  theme: ["system", "light", "dark"],
} as const;

export type Settings = { -readonly [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] };
export type Language = Settings["language"];
export type MoneyUnit = Settings["unit"];

function stored<Name extends keyof Settings>(name: Name): Settings[Name] {
  const choices: readonly string[] = CHOICES[name];
  const text = readStored(name);
  return (choices.find((choice) => choice === text) ?? choices[0]) as Settings[Name];
}

export const useSettings = create<Settings>(() => ({
  language: stored("language"),
  unit: stored("unit"),
  theme: stored("theme"),
}));

/** Saves a user's setting. A host's options use `setState` instead, and are not saved. */
export function chooseSetting<Name extends keyof Settings>(name: Name, value: Settings[Name]): void {
  useSettings.setState({ [name]: value });
  writeStored(name, value);
}
