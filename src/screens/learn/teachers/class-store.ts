import { create } from "zustand";
import { type Handed, regraded } from "../../../course/assignments/class-table.ts";
import { readResult } from "../../../course/assignments/format.ts";
import { attempt } from "../../../engine/core/index.ts";
import { readJsonFile } from "../../../formats/documents/file.ts";
import { documentInLink } from "./document-in-link.ts";

/** The files dropped in this visit. Learners' names and marks are never stored. */
export const useClass = create<{ files: Handed[]; waiting: number }>(() => ({ files: [], waiting: 0 }));

/** One at a time, so that the page stays alive and a bad file costs only itself. */
export async function takeFiles(dropped: readonly File[]): Promise<void> {
  useClass.setState(({ waiting }) => ({ waiting: waiting + dropped.length }));
  for (const file of dropped) {
    const { value, error } = await readJsonFile(file, (input) => regraded(file.name, readResult(input)));
    const handed = error ? { file: file.name, error } : value;
    useClass.setState(({ files, waiting }) => ({ files: [...files, handed], waiting: waiting - 1 }));
  }
}

/** A result that came in a link, which `name` then stands for. */
export function takeLink(link: string, name: string): void {
  const { value, error } = attempt(() => regraded(name, readResult(documentInLink(link))));
  useClass.setState(({ files }) => ({ files: [...files, error ? { file: name, error } : value] }));
}
