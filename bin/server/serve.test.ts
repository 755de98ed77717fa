import { Server } from "node:http";
import { networkInterfaces } from "node:os";
import { expect, onTestFinished, test, vi } from "vitest";
import { get } from "../testing/client.ts";
import { folderWith } from "../testing/folder.ts";
import { BOARD } from "../testing/mock-exchange.ts";
import { announcement } from "./addresses.js";
import { ALL_INTERFACES } from "./listen.js";
import { serveSite } from "./serve.js";

const hasIPv6 = Object.values(networkInterfaces()).some((all) =>
  all.some(({ address }) => address === "::1"),
);
const realListen = Server.prototype.listen;

/** Replaces `listen`, so that no test binds anything but loopback. */
function mockListen(listen: (this: Server, options, done) => unknown) {
  const spy = vi.spyOn(Server.prototype, "listen").mockImplementation(listen);
  onTestFinished(() => {
    for (const server of spy.mock.contexts) server.close();
    spy.mockRestore();
  });
  return spy;
}

async function started(settings: object) {
  const download = async (onChunk) => {
    onChunk(Buffer.from(BOARD));
    return Buffer.from(BOARD);
  };
  const text = await serveSite(folderWith(), { port: 0, download, ...settings });
  const [url] = /http:\S+/.exec(text);
  const { feed, relay } = JSON.parse((await get(`${url}config.json`)).body);
  const statusFor = async (host: string) => (await get(url + relay, { headers: { host } })).status;
  return { url, feed, statusFor };
}

test("without --host it is on 127.0.0.1, and the relay is not the feed", async () => {
  const listen = mockListen(realListen);
  expect((await started({})).feed).toBeUndefined();
  expect(listen.mock.contexts[0].address().address).toBe("127.0.0.1");
});

test("behind a proxy, the relay is the feed and answers to the site's name only", async () => {
  mockListen(realListen);
  const { feed, statusFor } = await started({ host: "127.0.0.1", url: "https://school.example/" });
  expect(feed).toBe("relay/option-board");
  expect([await statusFor("school.example"), await statusFor("other.example")]).toEqual([200, 403]);
});

test.runIf(hasIPv6)("an IPv6 address is printed in brackets, and served", async () => {
  mockListen(realListen);
  const { url, statusFor } = await started({ host: "::1" });
  expect(url).toMatch(/^http:\/\/\[::1\]:\d+\/$/);
  expect(await statusFor(new URL(url).host)).toBe(200);
});

test("on all interfaces, the relay answers to any name", async () => {
  const listen = mockListen(function ({ port }, done) {
    return realListen.call(this, port, "127.0.0.1", () => {
      const bound = this.address();
      this.address = () => ({ ...bound, address: "::" });
      done();
    });
  });
  const { statusFor } = await started({ host: ALL_INTERFACES });
  expect(listen.mock.calls[0][0]).toEqual({ port: 0, host: undefined });
  expect(await statusFor("teacher.lan:4173")).toBe(200);
});

test.each([
  [
    "192.0.2.1",
    "listen",
    "EADDRNOTAVAIL",
    /192.0.2.1 is not an address of this machine. Give one of 127.0.0.1/,
  ],
  ["no.example", "getaddrinfo", "ENOTFOUND", /the name no.example was not found/],
  ["127.0.0.1", "listen", "EACCES", /port 80 is not allowed/],
])("a failure to listen on %s is explained", async (host, syscall, code, message) => {
  mockListen(function () {
    process.nextTick(() => this.emit("error", Object.assign(new Error(code), { syscall, code })));
  });
  await expect(serveSite(folderWith(), { host, port: 80 })).rejects.toThrow(message);
});

test("the addresses that other devices can type are listed, IPv4 first", () => {
  const lo = [{ address: "127.0.0.1", internal: true }];
  const wifi = ["fe80::1", "fd00::20", "192.168.1.20"].map((address) => ({ address, internal: false }));
  const listed = (address: string) => announcement({ address, port: 4173 }, { lo, wifi }).match(/http:\S+/g);
  const [own, v4, v6] = ["127.0.0.1", "192.168.1.20", "[fd00::20]"].map((host) => `http://${host}:4173/`);
  expect(listed("::")).toEqual([own, v4, v6]);
  expect(listed("0.0.0.0")).toEqual([own, v4]);
  expect(listed("192.168.1.20")).toEqual([v4]);
  expect(announcement({ address: "::", port: 4173 }, { lo })).toContain("on no network");
});
