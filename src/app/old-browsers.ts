// The build lowers syntax but adds no functions. These are the ones that the app or its libraries call
// and that Chrome 90 lacks.

function supply(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

function at(this: ArrayLike<unknown>, index: number): unknown {
  return this[index < 0 ? this.length + index : index];
}

for (const list of [Array, String, Object.getPrototypeOf(Uint8Array)]) supply(list.prototype, "at", at);

supply(
  Object,
  "hasOwn",
  (object: object, key: PropertyKey) => Object.getOwnPropertyDescriptor(object, key) !== undefined,
);
