import type { Failure } from "../issues/failure.ts";
import type { RunLike } from "./failed.ts";

export type GuardName =
  | "string"
  | "number"
  | "integer"
  | "boolean"
  | "bigint"
  | "date"
  | "nil"
  | "raw"
  | "present"
  | "instanceOf"
  | "file"
  | "set";

/** A leaf that gives back each input that passes a test. */
export interface Guard {
  readonly name: GuardName;
  readonly test: (input: unknown) => boolean;
  readonly fault: (input: unknown) => Failure;
}

export type ParserName =
  | "strToInt"
  | "strToFloat"
  | "strToBigInt"
  | "strToBool"
  | "flag"
  | "strToDate"
  | "asNumber"
  | "asInteger"
  | "asBigInt"
  | "asBoolean"
  | "asDate"
  | "asString"
  | "trimmed"
  | "lowerCased"
  | "upperCased"
  | "multiline"
  | "blank"
  | "symbol";

export type LeafName = GuardName | ParserName;

/** A leaf that reads a string into something else. */
export interface Parser {
  readonly name: ParserName;
  /** Returns the output, or `FAILED`. */
  readonly parse: (text: string, run: RunLike) => unknown;
  /** The same for input that is no string. Without it, that is refused. */
  readonly convert?: (input: unknown, run: RunLike) => unknown;
  /** For a date that is read in a zone: how far that is ahead of UTC at an instant, in milliseconds. */
  readonly offsetAt?: (instant: number) => number;
  /** The value as a locale spells it. */
  readonly write?: (value: never) => string;
}

export interface Match {
  readonly constants: readonly unknown[];
  /** No constant needs comparing by content. */
  readonly isScalar: boolean;
  readonly has: (input: unknown) => boolean;
  readonly failure: Failure;
}
