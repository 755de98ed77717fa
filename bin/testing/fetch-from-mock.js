// Preloaded with `node --import`, so that the real command asks a mock on loopback and nothing else.
const BOARD = "https://cdn.tsetmc.com/api/Instrument/GetInstrumentOptionMarketWatch/0";
const mock = new URL(import.meta.url).searchParams.get("mock");
const realFetch = globalThis.fetch;

globalThis.fetch = async (address, options) => {
  if (address !== BOARD) throw new Error(`The command asked for ${address}`);
  return realFetch(mock, options);
};
