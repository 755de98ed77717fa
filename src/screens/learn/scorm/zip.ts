import { strFromU8, strToU8, zipSync } from "fflate";
import { type Assignment, idOf, questionCount } from "../../../course/assignments/assignment.ts";
import { EXAM_PASS_MARK } from "../../../course/progress/progress.ts";
import { packDocument } from "../../../formats/documents/link.ts";
import { manifestOf } from "../../../platform/lms/manifest.ts";

export const WHOLE_COURSE = "course";

/** The app's files as a SCORM 1.2 package, of an assignment or else of the whole course. */
export function scormZip(
  site: Record<string, Uint8Array>,
  title: string,
  assignment?: Assignment,
): Uint8Array<ArrayBuffer> {
  const metaTag = `<meta name="ekhtiar-package" content="${assignment ? packDocument(assignment) : WHOLE_COURSE}">`;
  const page = strFromU8(site["index.html"] ?? new Uint8Array())
    // A package may be exported from within another, so the old tag is removed.
    .replace(/<meta name="ekhtiar-package" content="[\w-]*">/, "")
    // The tag goes after the charset, which a browser looks for only in the first kilobyte.
    .replace(/<meta charset[^>]*>/i, `$&${metaTag}`);
  const files = { ...site, "index.html": strToU8(page) };
  const manifest = manifestOf({
    id: assignment ? idOf(assignment) : WHOLE_COURSE,
    title,
    passMark: !assignment ? EXAM_PASS_MARK : questionCount(assignment) > 0 ? assignment.passMark : undefined,
    files: Object.keys(files),
  });
  return zipSync({ "imsmanifest.xml": strToU8(manifest), ...files }) as Uint8Array<ArrayBuffer>;
}
