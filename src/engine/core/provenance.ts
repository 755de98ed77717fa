/** How well a rule is founded: a Notice, real Broker or board figures, Unverified report, our Convention. */
export type Confidence = "N" | "B" | "U" | "C";

export type RuleSource =
  | "tse-questions"
  | "tse-exercise-1395"
  | "tse-listing-1401"
  | "tse-listing-1403"
  | "ime-saffron-notice"
  | "tse-boards"
  | "ime-board"
  | "broker-figures"
  | "official-calendar"
  | "reports"
  | "convention"
  | "carried-over"
  | "user";

/** Where a rule comes from, and how well it is founded. */
export interface Provenance {
  confidence: Confidence;
  source: RuleSource;
}

export const CONVENTION: Provenance = { confidence: "C", source: "convention" };
