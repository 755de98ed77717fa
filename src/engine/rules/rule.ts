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
  | "reports"
  | "convention"
  | "carried-over"
  | "user";

export interface Provenance {
  confidence: Confidence;
  source: RuleSource;
}

export interface Rule<T> extends Provenance {
  value: T;
}

export const CONVENTION: Provenance = { confidence: "C", source: "convention" };

export function printed<const T>(value: T, source: RuleSource): Rule<T> {
  return { value, confidence: "N", source };
}

export function inferred<const T>(value: T, source: RuleSource): Rule<T> {
  return { value, confidence: "B", source };
}

export function reported<const T>(value: T): Rule<T> {
  return { value, confidence: "U", source: "reports" };
}

export function convention<const T>(value: T): Rule<T> {
  return { value, ...CONVENTION };
}

/** An earlier rulebook's figure, assumed to hold still. */
export function carriedOver<T>(rule: Rule<T>): Rule<T> {
  return { value: rule.value, confidence: "C", source: "carried-over" };
}
