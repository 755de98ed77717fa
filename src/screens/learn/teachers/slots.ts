import type { Assignment } from "../../../course/assignments/assignment.ts";
import { readAssignment } from "../../../course/assignments/format.ts";
import type { Slot } from "../../../platform/persistence/draft.ts";

function slot(name: string): Slot<Assignment> {
  return {
    name,
    read: readAssignment,
    write: (assignment) => assignment,
    fallback: () => readAssignment({ kind: "assignment", version: 1 }),
  };
}

/** The assignment that a teacher is writing. */
export const DRAFT_SLOT = slot("teachers");
/** The assignment that a learner last opened. */
export const RECEIVED_SLOT = slot("assignment");
