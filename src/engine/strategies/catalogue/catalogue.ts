import type { Preset } from "./preset.ts";
import { PRESETS, type PresetId } from "./presets.ts";

/** What the holder expects of the price. Under `fixed` the result does not depend on it. */
export const OUTLOOKS = ["rise", "fall", "calm", "swing", "fixed"] as const;
export const DIFFICULTIES = ["beginner", "intermediate", "advanced"] as const;
export type Outlook = (typeof OUTLOOKS)[number];
export type Difficulty = (typeof DIFFICULTIES)[number];

export interface CatalogueEntry extends Preset {
  id: PresetId;
  outlook: Outlook;
  level: Difficulty;
}

const CLASSIFICATION: Record<PresetId, [Outlook, Difficulty]> = {
  "long-call": ["rise", "beginner"],
  "short-call": ["fall", "intermediate"],
  "long-put": ["fall", "beginner"],
  "short-put": ["rise", "intermediate"],
  "long-straddle": ["swing", "beginner"],
  "short-straddle": ["calm", "intermediate"],
  "long-strangle": ["swing", "beginner"],
  "short-strangle": ["calm", "intermediate"],
  "covered-call": ["rise", "beginner"],
  "protective-put": ["rise", "beginner"],
  "bull-call-spread": ["rise", "beginner"],
  "bear-call-spread": ["fall", "intermediate"],
  "bull-put-spread": ["rise", "intermediate"],
  "bear-put-spread": ["fall", "beginner"],
  "covered-put": ["fall", "advanced"],
  "protective-call": ["fall", "intermediate"],
  collar: ["rise", "beginner"],
  "reverse-collar": ["fall", "advanced"],
  "covered-straddle": ["rise", "advanced"],
  "covered-strangle": ["rise", "intermediate"],
  "stock-repair": ["rise", "intermediate"],
  "long-strip": ["swing", "intermediate"],
  "long-strap": ["swing", "intermediate"],
  "short-strip": ["calm", "advanced"],
  "short-strap": ["calm", "advanced"],
  "long-guts": ["swing", "intermediate"],
  "short-guts": ["calm", "advanced"],
  "long-call-butterfly": ["calm", "intermediate"],
  "short-call-butterfly": ["swing", "intermediate"],
  "long-put-butterfly": ["calm", "intermediate"],
  "short-put-butterfly": ["swing", "intermediate"],
  "iron-butterfly": ["calm", "intermediate"],
  "reverse-iron-butterfly": ["swing", "intermediate"],
  "long-call-condor": ["calm", "intermediate"],
  "short-call-condor": ["swing", "advanced"],
  "long-put-condor": ["calm", "intermediate"],
  "short-put-condor": ["swing", "advanced"],
  "iron-condor": ["calm", "intermediate"],
  "reverse-iron-condor": ["swing", "intermediate"],
  "call-broken-wing": ["calm", "advanced"],
  "put-broken-wing": ["calm", "advanced"],
  "inverse-call-broken-wing": ["swing", "advanced"],
  "inverse-put-broken-wing": ["swing", "advanced"],
  "call-broken-wing-condor": ["calm", "advanced"],
  "broken-wing-iron-butterfly": ["calm", "advanced"],
  "broken-wing-iron-condor": ["calm", "advanced"],
  "jade-lizard": ["calm", "advanced"],
  "call-ratio-spread": ["calm", "advanced"],
  "put-ratio-spread": ["calm", "advanced"],
  "call-backspread": ["rise", "advanced"],
  "put-backspread": ["fall", "advanced"],
  "bull-call-ladder": ["calm", "advanced"],
  "bear-call-ladder": ["swing", "advanced"],
  "bull-put-ladder": ["swing", "advanced"],
  "bear-put-ladder": ["calm", "advanced"],
  "call-calendar": ["calm", "intermediate"],
  "put-calendar": ["calm", "intermediate"],
  "short-call-calendar": ["swing", "advanced"],
  "short-put-calendar": ["swing", "advanced"],
  "call-diagonal": ["rise", "advanced"],
  "put-diagonal": ["fall", "advanced"],
  "double-calendar": ["calm", "advanced"],
  "double-diagonal": ["calm", "advanced"],
  "synthetic-long": ["rise", "intermediate"],
  "synthetic-short": ["fall", "intermediate"],
  "long-combo": ["rise", "advanced"],
  "short-combo": ["fall", "advanced"],
  conversion: ["fixed", "intermediate"],
  reversal: ["fixed", "advanced"],
  "long-box": ["fixed", "advanced"],
  "short-box": ["fixed", "advanced"],
};

export const CATALOGUE: readonly CatalogueEntry[] = PRESETS.map((preset) => {
  const [outlook, level] = CLASSIFICATION[preset.id];
  return { ...preset, outlook, level };
});
