import { expect, test } from "vitest";
import { readArguments } from "./arguments.js";
import { ALL_INTERFACES } from "./server/listen.js";

test.each([
  [[], { command: "serve", host: undefined, port: 8000, hasRelay: true }],
  [["-p", "0", "--no-relay"], { host: undefined, port: 0, hasRelay: false }],
  [["--host"], { host: ALL_INTERFACES }],
  [["--host", "--port", "80"], { host: ALL_INTERFACES, port: 80 }],
  [["--host", "192.168.1.20"], { host: "192.168.1.20" }],
  [["--host=[::1]"], { host: "::1" }],
  [["--host", "teacher-pc.local"], { host: "teacher-pc.local" }],
  [["export", "www", "--url", "https://a.example"], { folder: "www", url: "https://a.example/" }],
  [["fetch", "board.json"], { command: "fetch", file: "board.json" }],
  [["fetch", "--help"], { command: "help" }],
])("%j is read as %j", (args, settings) => {
  expect(readArguments(args, { PORT: "8000" })).toMatchObject(settings);
});

test.each([
  // An unset shell variable must not open the server to the network.
  [["--host", ""], "--host takes an address"],
  [["--host", "8080"], "The port goes in --port"],
  [["--host", "192.168.1.20:80"], "The port goes in --port"],
  [["--host", "192.168.1"], "--host takes an address"],
  [["--host", "http://teacher/"], "--host takes an address"],
  [["--host", "fe80::1%eth0"], "link-local"],
  [["export", "www", "--host"], "export takes no --host"],
  [["fetch"], "fetch takes one file"],
  [["fetch", "a.json", "b.json"], "fetch takes one file"],
  [["fetch", "a.json", "--url", "https://a.example"], "it always asks TSETMC"],
])("%j is refused", (args, cause) => {
  expect(() => readArguments(args, {})).toThrow(cause);
});
