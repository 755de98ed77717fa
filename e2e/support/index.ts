export { expect } from "@playwright/test";
export { expectAccessible, expectNoSidewaysScroll, expectPersian } from "./checks.ts";
export { DESKTOP, openLink, PHONE, SIZES, test } from "./fixture.ts";
export { serveFiles, serveFolder } from "./servers.ts";
