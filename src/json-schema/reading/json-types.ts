import { isObject } from "../../support/values.ts";

/** A set of the types of JSON, one bit for each. */
export type Types = number;

export const NULL = 1;
export const BOOLEAN = 2;
export const INTEGER = 4;
const FRACTION = 8;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
/** What JSON cannot hold, such as `NaN` or a `Date`. */
const OTHER = 128;
export const ANY = 255;

export const TYPES_BY_NAME: Readonly<Record<string, Types>> = {
  null: NULL,
  boolean: BOOLEAN,
  integer: INTEGER,
  number: INTEGER | FRACTION,
  string: STRING,
  array: ARRAY,
  object: OBJECT,
};

export function typeOf(value: unknown): Types {
  if (typeof value === "string") return STRING;
  if (typeof value === "number") return Number.isInteger(value) ? INTEGER : Number.isFinite(value) ? FRACTION : OTHER;
  if (typeof value === "boolean") return BOOLEAN;
  if (value === null) return NULL;
  return Array.isArray(value) ? ARRAY : isObject(value) ? OBJECT : OTHER;
}
