import { LESSONS, type LessonId } from "../../../course/lessons/catalogue.ts";
import { readStored, removeStored, writeStored } from "../../../platform/persistence/storage.ts";

const keyOf = (id: LessonId): string => `lesson:${id}`;

/** The first step left undone in an unfinished lesson; its start where nothing sound is stored. */
export function placeIn(id: LessonId, steps: number): number {
  const place = Number(readStored(keyOf(id)));
  return Number.isInteger(place) && place > 0 && place < steps ? place : 0;
}

export function keepPlace(id: LessonId, place: number): void {
  if (place > 0) writeStored(keyOf(id), String(place));
  else removeStored(keyOf(id));
}

export function forgetPlaces(): void {
  for (const { id } of LESSONS) removeStored(keyOf(id));
}
