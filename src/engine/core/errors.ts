export type ErrorDetails = Readonly<Record<string, string | number>>;

/** Bad input. `code` names the cause and keys the message that users see; `details` fill it in. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly code: string;
  /** The field at fault, such as `legs[0].strike`; empty for the input as a whole. */
  readonly path: string;
  readonly details: ErrorDetails;

  constructor(code: string, path = "", details: ErrorDetails = {}) {
    super(path ? `${code} at ${path}` : code);
    this.code = code;
    this.path = path;
    this.details = details;
  }
}

export type Attempt<T> = { value: T; error?: undefined } | { value?: undefined; error: InputError };

/** Turns bad input into a value. Any other exception is a bug, and passes through. */
export function attempt<T>(work: () => T): Attempt<T> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}

/** Reads a document that lies inside another, so that a fault's path starts at the outer one. */
export function within<T>(path: string, read: () => T): T {
  const { value, error } = attempt(read);
  if (error) throw new InputError(error.code, [path, error.path].filter(Boolean).join("."), error.details);
  return value;
}
