export { LearnScreen } from "./learn-screen.tsx";

/** Connects a SCORM package to its LMS and restores the last page. Call it before the first render. */
export async function startPackage(): Promise<void> {
  (await import("./scorm/package.ts")).connectPackage();
}
