import { attempt, type InputError } from "../../engine/core/index.ts";
import type { SkippedRow } from "../../engine/market/index.ts";

/** Receives the fraction of rows read, from 0 to 1. */
export type OnProgress = (done: number) => void;

const ROWS_PER_REPORT = 500;
const MAX_LABEL = 80;

/** Iterates over rows and records each skipped one with its reason, so that none is dropped silently. */
export class RowLog {
  readonly skipped: SkippedRow[] = [];
  readonly #onProgress: OnProgress | undefined;

  constructor(onProgress?: OnProgress) {
    this.#onProgress = onProgress;
  }

  each<T>(rows: readonly T[], labelOf: (row: T) => string, read: (row: T, place: number) => void): void {
    rows.forEach((row, index) => {
      if (index % ROWS_PER_REPORT === 0) this.#onProgress?.(index / rows.length);
      this.attempt(
        index + 1,
        () => labelOf(row),
        () => read(row, index + 1),
      );
    });
  }

  /** Reads one part of a row, so that its error does not discard the other parts. */
  attempt(row: number, label: () => string, read: () => void): void {
    const { error } = attempt(read);
    if (error) this.skip(row, label(), error);
  }

  skip(
    row: number,
    label: string,
    { code, path, details }: Pick<InputError, "code"> & Partial<InputError>,
  ): void {
    this.skipped.push({
      row,
      text: label.slice(0, MAX_LABEL),
      reason: code,
      ...(path && { field: path }),
      ...(details?.value && { value: String(details.value).slice(0, MAX_LABEL) }),
    });
  }

  inOrder(): SkippedRow[] {
    return this.skipped.sort((a, b) => a.row - b.row);
  }
}
