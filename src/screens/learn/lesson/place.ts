import { LESSONS, type LessonId } from "../../../course/lessons/catalogue.ts";
import { readStored, removeStored, writeStored } from "../../../platform/persistence/storage.ts";

const keyOf = (id: LessonId): string => `lesson:${id}`;

/** The first undone step of an unfinished lesson; 0 if nothing valid is stored. */
export function placeIn(id: LessonId, steps: number): number {
  const place = Number(readStored(keyOf(id)));
  return Number.isInteger(place) && place > 0 && place < steps ? place : 0;
}

export function savePlace(id: LessonId, place: number): void {
  if (place > 0) writeStored(keyOf(id), String(place));
  else removeStored(keyOf(id));
}

export function clearPlaces(): void {
  for (const { id } of LESSONS) removeStored(keyOf(id));
}
