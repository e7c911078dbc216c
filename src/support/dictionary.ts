/** Shared, since a strict comparison of two dictionaries also compares their prototypes. */
const EMPTY_PROTOTYPE: object = /* @__PURE__ */ Object.create(null);

/**
 * An object that inherits nothing, so that `constructor` and `__proto__` are keys like any other. Its prototype is empty
 * and not `null`, since React refuses to send an object without one from the server.
 */
export function createDictionary<T>(): Record<string, T> {
  return Object.create(EMPTY_PROTOTYPE);
}
