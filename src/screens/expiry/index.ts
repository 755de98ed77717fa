export { ExpiryScreen } from "./expiry-screen.tsx";
export { ExpiryView } from "./expiry-view.tsx";
export type { ExpiryPart } from "./settled-run.ts";
