export const NO_PRIMITIVE = 0;
export const ANY_STRING = 1;
export const ANY_NUMBER = 2;
export const ANY_INTEGER = 3;
export const ANY_BOOLEAN = 4;

/** A type of which a node gives back every value untouched: `ANY_STRING` for `string`, and for `string.optional()`. */
export type Primitive = 0 | 1 | 2 | 3 | 4;

/** Lets a container accept the commonest values without a call. */
export function isPrimitive(primitive: Primitive, value: unknown): boolean {
  switch (primitive) {
    case NO_PRIMITIVE:
      return false;
    case ANY_STRING:
      return typeof value === "string";
    case ANY_NUMBER:
      return Number.isFinite(value);
    case ANY_INTEGER:
      return Number.isSafeInteger(value);
    case ANY_BOOLEAN:
      return typeof value === "boolean";
  }
}
