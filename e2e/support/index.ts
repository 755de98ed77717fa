export { expect } from "@playwright/test";
export { expectAccessible, expectNoSidewaysScroll, expectPersian, expectSound } from "./checks.ts";
export { DESKTOP, openLink, PHONE, SIZES, test } from "./fixture.ts";
export { serveFiles, serveFolder } from "./servers.ts";
