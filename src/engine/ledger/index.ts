export { type Balances, Ledger } from "./ledger.ts";
export { type Asset, changeFor, type Step, type Transfer } from "./transfer.ts";
