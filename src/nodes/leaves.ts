import type { Failure } from "../issues/failure.ts";
import type { Trial } from "./trial.ts";

export type GuardName =
  "string" | "number" | "integer" | "boolean" | "bigint" | "date" | "nil" | "raw" | "present" | "instanceOf" | "file";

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
  | "trimmed"
  | "multiline"
  | "blank"
  | "symbol";

/** A leaf that reads a string into something else. */
export interface Parser {
  readonly name: ParserName;
  /** Returns the output, or `FAILED`. */
  readonly parse: (text: string, trial: Trial) => unknown;
  /** The zone in which a date without an offset is read. */
  readonly timeZone?: string;
}

export interface Match {
  readonly constants: readonly unknown[];
  /** No constant needs comparing by content. */
  readonly isScalar: boolean;
  readonly failure: Failure;
}
