// The build transpiles syntax but adds no polyfills. The app or its libraries call these functions, which
// Chrome 90 lacks.

function polyfill(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

function at(this: ArrayLike<unknown>, index: number): unknown {
  return this[index < 0 ? this.length + index : index];
}

for (const list of [Array, String, Object.getPrototypeOf(Uint8Array)]) polyfill(list.prototype, "at", at);

polyfill(
  Object,
  "hasOwn",
  (object: object, key: PropertyKey) => Object.getOwnPropertyDescriptor(object, key) !== undefined,
);
