export const NOT_PLAIN = 0;
export const PLAIN_STRING = 1;
export const PLAIN_NUMBER = 2;
export const PLAIN_INTEGER = 3;
export const PLAIN_BOOLEAN = 4;

/** The values that a node is known to return untouched. */
export type Plain = 0 | 1 | 2 | 3 | 4;

/** Lets a container accept the commonest values without a call. */
export function passes(plain: Plain, value: unknown): boolean {
  switch (plain) {
    case NOT_PLAIN:
      return false;
    case PLAIN_STRING:
      return typeof value === "string";
    case PLAIN_NUMBER:
      return Number.isFinite(value);
    case PLAIN_INTEGER:
      return Number.isSafeInteger(value);
    case PLAIN_BOOLEAN:
      return typeof value === "boolean";
  }
}
