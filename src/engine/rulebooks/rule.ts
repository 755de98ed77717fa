/** How well a rule is founded: a Notice, real Broker or board figures, Unverified report, our Convention. */
export type Mark = "N" | "B" | "U" | "C";

export type Source =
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

export interface Basis {
  mark: Mark;
  source: Source;
}

export interface Rule<T> extends Basis {
  value: T;
}

export const CONVENTION: Basis = { mark: "C", source: "convention" };

export function printed<const T>(value: T, source: Source): Rule<T> {
  return { value, mark: "N", source };
}

export function inferred<const T>(value: T, source: Source): Rule<T> {
  return { value, mark: "B", source };
}

export function reported<const T>(value: T): Rule<T> {
  return { value, mark: "U", source: "reports" };
}

export function convention<const T>(value: T): Rule<T> {
  return { value, ...CONVENTION };
}

/** An earlier rulebook's figure, assumed to hold still. */
export function carriedOver<T>(rule: Rule<T>): Rule<T> {
  return { value: rule.value, mark: "C", source: "carried-over" };
}
