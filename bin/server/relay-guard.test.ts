import { expect, test } from "vitest";
import { relayGuard } from "./relay-guard.js";

const PROXIED = { host: "127.0.0.1", url: "https://school.example/options/" };
const CLASSROOM = { onNetwork: true };

test.each([
  [{}, { host: "127.0.0.1:4173" }],
  [{}, { host: "LOCALHOST:4173", "sec-fetch-site": "same-origin" }],
  [{}, { host: "[::1]:4173", "sec-fetch-site": "none" }],
  [{ host: "Teacher-PC" }, { host: "teacher-pc:4173" }],
  [PROXIED, { host: "school.example" }],
  [PROXIED, { host: "127.0.0.1:4173", origin: "https://school.example" }],
  [CLASSROOM, { host: "192.168.1.20:4173", origin: "http://192.168.1.20:4173" }],
  [CLASSROOM, { host: "teacher.lan:4173" }],
])("a server with %j relays for %j", (server, headers) => {
  expect(relayGuard(server)({ method: "GET", headers })).toBeUndefined();
});

test.each([
  [{}, { host: "rebound.example:4173", "sec-fetch-site": "same-origin" }, "--url"],
  [{}, { host: "127.0.0.1.rebound.example" }, "--url"],
  [{}, { host: "not a host" }, "--url"],
  [{}, {}, "--url"],
  [PROXIED, { host: "rebound.example" }, "--url"],
  [{}, { host: "localhost", "sec-fetch-site": "same-site" }, "this site's pages"],
  [PROXIED, { host: "school.example", "sec-fetch-site": "cross-site" }, "this site's pages"],
  [CLASSROOM, { host: "192.168.1.20:4173", origin: "http://other.example" }, "this site's pages"],
  [CLASSROOM, { host: "192.168.1.20:4173", origin: "null" }, "this site's pages"],
])("a server with %j refuses %j", (server, headers, reason) => {
  expect(relayGuard(server)({ method: "GET", headers })).toContain(reason);
});
