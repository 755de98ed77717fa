import { create } from "zustand";
import { regradeFile, type SubmittedFile } from "../../../course/assignments/class-table.ts";
import { readResult } from "../../../course/assignments/format.ts";
import { attempt } from "../../../engine/core/index.ts";
import { readJsonFile } from "../../../formats/documents/file.ts";
import { documentInLink } from "./document-in-link.ts";

/** The files dropped in this visit. Learners' names and grades are never stored. */
export const useClassFiles = create<{ files: SubmittedFile[]; waiting: number }>(() => ({
  files: [],
  waiting: 0,
}));

/** Reads one file at a time, so that the page stays responsive and a bad file fails alone. */
export async function addFiles(dropped: readonly File[]): Promise<void> {
  useClassFiles.setState(({ waiting }) => ({ waiting: waiting + dropped.length }));
  for (const file of dropped) {
    const { value, error } = await readJsonFile(file, (input) => regradeFile(file.name, readResult(input)));
    const submitted = error ? { file: file.name, error } : value;
    useClassFiles.setState(({ files, waiting }) => ({ files: [...files, submitted], waiting: waiting - 1 }));
  }
}

/** Adds a result from a link, with `name` as its file name. */
export function addLink(link: string, name: string): void {
  const { value, error } = attempt(() => regradeFile(name, readResult(documentInLink(link))));
  useClassFiles.setState(({ files }) => ({ files: [...files, error ? { file: name, error } : value] }));
}
