import { UsageError } from "../usage-error.js";

/** Why no board came from TSETMC. */
export class BoardError extends UsageError {
  constructor(message, { timedOut = false } = {}) {
    super(message);
    this.timedOut = timedOut;
  }
}
