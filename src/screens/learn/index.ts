export { LearnScreen } from "./learn-screen.tsx";

/** In a SCORM package, before the first render: connects to the LMS and goes where the learner left off. */
export async function startPackage(): Promise<void> {
  (await import("./scorm/package.ts")).connectPackage();
}
