import { expect } from "@playwright/test";
import { boardDownloader } from "../bin/board/download.js";
import { relay } from "../bin/server/relay.js";
import { get } from "../bin/testing/client.ts";
import { boardAt, mockExchange, whole } from "../bin/testing/mock-exchange.ts";
import { serve } from "../e2e/support/servers.ts";
import { readMarketFile } from "../src/index.ts";
import { bench, report } from "./support/index.ts";

const CLIENTS = 200;

bench("the relay under a crowd", async () => {
  // About 2,000 contracts, as on TSETMC's board.
  const board = boardAt(16570, 167);
  const exchange = await mockExchange(whole(board));
  const site = await serve(
    relay({ download: boardDownloader({ readMarketFile, address: exchange.address }) }),
  );
  try {
    const start = performance.now();
    const gotBoard = async () =>
      (await get(site.url, { headers: { "accept-encoding": "gzip" } })).body === board;
    expect(await Promise.all(Array.from({ length: CLIENTS }, gotBoard))).not.toContain(false);
    report({
      what: `requests to the mock for ${CLIENTS} simultaneous clients`,
      ratio: exchange.requests.length,
      atLeast: 1,
      atMost: 1,
      from: { "board MB": Buffer.byteLength(board) / 1e6, "all served ms": performance.now() - start },
    });
  } finally {
    site.close();
    exchange.close();
  }
});
