export { test as bench } from "@playwright/test";
export { buildPage, heapSize, serveCompressed, slowDown } from "./browser.ts";
export { dragFrameTime } from "./frames.ts";
export { median, race, report } from "./measure.ts";
export { openPlainChart, timeWorkers, wholeChainLink } from "./searches.ts";
