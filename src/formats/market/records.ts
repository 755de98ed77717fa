import { InputError, type JalaliDate, memoize } from "../../engine/core/index.ts";
import { isRecord } from "../documents/document.ts";

/** Reads one field of a record by its name, in any letter case. */
export type FieldReader = (record: unknown, name: string) => unknown;

const SAMPLE = 50;

export function checkRecord(value: unknown): void {
  if (!isRecord(value)) throw new InputError("not-a-row");
}

/** The names of the first records' fields, as the file spells them. */
export function fieldNames(records: readonly unknown[]): string[] {
  return [...new Set(records.slice(0, SAMPLE).filter(isRecord).flatMap(Object.keys))];
}

export function fieldReader(records: readonly unknown[]): FieldReader {
  const spelled = new Map(fieldNames(records).map((name) => [name.trim().toLowerCase(), name]));
  const spellingOf = memoize((name: string) => spelled.get(name.toLowerCase()) ?? name);
  return (record, name) => (isRecord(record) ? (record[name] ?? record[spellingOf(name)]) : undefined);
}

export function mostCommon<T>(values: Iterable<T>): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function latestDay(days: readonly (JalaliDate | null | undefined)[]): JalaliDate | null {
  return days.filter(Boolean).sort().pop() ?? null;
}
