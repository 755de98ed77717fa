// These check their own input, whatever its type, so they need no wrapper.
export { parseAmount } from "../typed/amount.ts";
export { type ParsedContract, parseContract } from "../typed/contract.ts";
export { parseDate } from "../typed/date.ts";
