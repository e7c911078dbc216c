import type { Key } from "../support/values.ts";

/** A constant as an issue holds it. One that JSON cannot carry, such as `1n`, is spelled out as text. */
export type Constant = string | number | boolean | null;

export type Json = Constant | readonly Json[] | { readonly [key: string]: Json };

// Aliases, since a consumer's declarations can spell those out, where an interface would need a public name.
type Located<Code extends string> = {
  code: Code;
  message: string;
  /** Where the fault is, in the input's keys. */
  path: Key[];
  /** A cause that the other fields would hide. Later releases may name more. */
  hint?: string;
  /** Set when the program reworded an issue of emu's own. */
  own?: true;
};

type TypeIssue = Located<"type"> & {
  expected: string;
  got: string;
};

type KeyIssue<Code extends string> = Located<Code> & {
  /** The path's last step, shortened if it is long. */
  key: Key;
};

type MatchIssue = Located<"match"> & {
  expected: Constant[];
  /** Set for `null` and `undefined` alone. */
  got?: string;
};

type UnionIssue = Located<"union"> & {
  /** The constants that would have passed. */
  expected: Constant[];
  /** The types that would have passed. */
  types: string[];
  got: string;
};

export type NumberFormat = "integer" | "number";
export type Separator = "comma" | "point" | "space" | "underscore" | "apostrophe";
export type TextFormat = "email" | "url" | "uuid" | "ipv4" | "ipv6" | "isoDate" | "isoDateTime";

export type FormatFacts =
  | { format: TextFormat | "blank"; protocols?: string[]; version?: number }
  | { format: "json"; reason: "empty" | "encoding" }
  | { format: "json"; reason: "syntax"; line: number; column: number }
  | { format: "params"; reason: "conflict" | "order" }
  | { format: NumberFormat; reason: "syntax" | "range" }
  | { format: NumberFormat; reason: "separator"; separator: Separator; example?: string }
  | { format: "date"; reason: "syntax" | "order" | "offset" | "calendar"; example?: string }
  | { format: "boolean" | "mimeType"; expected: string[] }
  | { format: "pattern"; pattern: string; name?: string; text?: string }
  | { format: "multipleOf"; divisor: number | string };

/** What a bound counts. A `value` is a number or a bigint. */
export type Unit = "value" | "date" | "characters" | "items" | "bytes" | "digits" | "entries";

type BoundIssue<Code extends string> = Located<Code> & {
  unit: Unit;
  inclusive: boolean;
  /** Set when the bound is the only length allowed, as for a tuple. */
  exact?: true;
  /** For a date that `strToDateIn` read: the zone in which to show the limit. */
  timeZone?: string;
};

type TooSmallIssue = BoundIssue<"too_small"> & {
  /** Text for a bigint (its digits) and for a date (ISO 8601). */
  min: number | string;
};

type TooBigIssue = BoundIssue<"too_big"> & {
  /** Text for a bigint (its digits) and for a date (ISO 8601). */
  max: number | string;
};

type CustomIssue = Located<"custom"> & {
  /** Set when the callback gave no message, so that the wording is emu's own. */
  generic?: true;
  name?: string;
  details?: Json;
};

type LimitIssue<Code extends string> = Located<Code> & {
  max: number;
};

/**
 * One fault in the input, as plain JSON. It never holds an input value.
 *
 * @example
 * const result = emu.integer.run("7");
 * const issues: emu.Issue[] = result.ok ? [] : result.issues;
 * issues.map((issue) => issue.code === "type" && issue.got); // => ["string"]
 */
export type Issue =
  | TypeIssue
  | KeyIssue<"missing">
  | MatchIssue
  | (Located<"format"> & FormatFacts)
  | TooSmallIssue
  | TooBigIssue
  | KeyIssue<"unknown_key">
  | UnionIssue
  | CustomIssue
  | LimitIssue<"too_deep">
  | LimitIssue<"too_many_issues">;
