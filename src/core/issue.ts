/** One step of a path: an object's key or an array's index. */
export type Key = string | number;

/** A constant as an issue holds it. One that JSON cannot carry, such as `1n`, is spelled out as text. */
export type Constant = string | number | boolean | null;

interface Located<Code extends string> {
  code: Code;
  message: string;
  /** Where the fault is, in the input's keys. */
  path: Key[];
}

interface TypeIssue extends Located<"type"> {
  expected: string;
  got: string;
}

interface KeyIssue<Code extends string> extends Located<Code> {
  /** The path's last step, shortened if it is long. */
  key: Key;
}

interface MatchIssue extends Located<"match"> {
  expected: Constant[];
}

interface UnionIssue extends Located<"union"> {
  /** The constants that would have passed. */
  expected: Constant[];
  /** The types that would have passed. */
  types: string[];
  got: string;
}

export type NumberFormat = "integer" | "number";
export type Separator = "comma" | "point" | "space" | "underscore" | "apostrophe";
export type TextFormat = "email" | "url" | "uuid" | "ipv4" | "ipv6" | "isoDate" | "isoDateTime";

export type FormatFacts =
  | { format: TextFormat | "blank" }
  | { format: "json"; reason: "empty" | "encoding" }
  | { format: "json"; reason: "syntax"; line: number; column: number }
  | { format: "params"; reason: "conflict" | "order" }
  | { format: NumberFormat; reason: "syntax" | "range" }
  | { format: NumberFormat; reason: "separator"; separator: Separator }
  | { format: "date"; reason: "syntax" | "order" | "offset" | "calendar" }
  | { format: "boolean" | "mimeType"; expected: string[] }
  | { format: "pattern"; pattern: string }
  | { format: "multipleOf"; divisor: number | string };

/** What a bound counts. A `value` is a number or a bigint. */
export type Unit = "value" | "date" | "characters" | "items" | "bytes" | "digits" | "entries";

interface BoundIssue<Code extends string> extends Located<Code> {
  unit: Unit;
  inclusive: boolean;
  /** Set when the bound is the only length allowed, as for a tuple. */
  exact?: true;
}

interface TooSmallIssue extends BoundIssue<"too_small"> {
  /** Text for a bigint (its digits) and for a date (ISO 8601). */
  min: number | string;
}

interface TooBigIssue extends BoundIssue<"too_big"> {
  /** Text for a bigint (its digits) and for a date (ISO 8601). */
  max: number | string;
}

interface CustomIssue extends Located<"custom"> {
  /** Set when the callback gave no message, so that the wording is emu's own. */
  generic?: true;
}

interface LimitIssue<Code extends string> extends Located<Code> {
  max: number;
}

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
