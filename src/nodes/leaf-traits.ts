import type { LeafName } from "./leaves.ts";
import type { Node } from "./node.ts";

/** The type of a leaf's output. `unknown` is any value, and `defined` any but `null` and `undefined`. */
export type LeafType =
  | "string"
  | "integer"
  | "number"
  | "bigint"
  | "boolean"
  | "date"
  | "null"
  | "undefined"
  | "symbol"
  | "file"
  | "set"
  | "instance"
  | "defined"
  | "unknown";

/** What a form needs to know of a leaf as it decodes. */
interface Reading {
  readonly gives: LeafType;
  /** Whether it ignores the spaces and invisible marks around its text. */
  readonly trims?: true;
  /** Whether a bare name, as in `?debug`, is `true` to it. */
  readonly isFlag?: true;
}

/** What only those ask that describe a leaf. It has a table of its own, which a bundle that just decodes leaves out. */
interface Description {
  /** A value of its own type, as `number` does; text, as `strToFloat` does; or both, as `asNumber` does. */
  readonly takes: "value" | "text" | "both";
  /** What it changes in text that it gives back: spaces and line breaks, or those and the letter case. */
  readonly cleans?: "spaces" | "case";
}

/** What every reader may ask of a `guard` or a `parser`. */
export interface LeafTraits extends Reading, Description {}

const READINGS: Readonly<Record<LeafName, Reading>> = {
  string: { gives: "string" },
  integer: { gives: "integer" },
  number: { gives: "number" },
  bigint: { gives: "bigint" },
  boolean: { gives: "boolean" },
  date: { gives: "date" },
  nil: { gives: "null" },
  file: { gives: "file" },
  set: { gives: "set" },
  instanceOf: { gives: "instance" },
  present: { gives: "defined" },
  raw: { gives: "unknown" },

  trimmed: { gives: "string", trims: true },
  multiline: { gives: "string" },
  lowerCased: { gives: "string", trims: true },
  upperCased: { gives: "string", trims: true },
  strToInt: { gives: "integer", trims: true },
  strToFloat: { gives: "number", trims: true },
  strToBigInt: { gives: "bigint", trims: true },
  strToBool: { gives: "boolean" },
  flag: { gives: "boolean", isFlag: true, trims: true },
  strToDate: { gives: "date", trims: true },
  blank: { gives: "undefined" },
  symbol: { gives: "symbol" },

  asString: { gives: "string" },
  asInteger: { gives: "integer", trims: true },
  asNumber: { gives: "number", trims: true },
  asBigInt: { gives: "bigint", trims: true },
  asBoolean: { gives: "boolean", isFlag: true, trims: true },
  asDate: { gives: "date", trims: true },
};

const DESCRIPTIONS: Readonly<Record<LeafName, Description>> = {
  string: { takes: "value" },
  integer: { takes: "value" },
  number: { takes: "value" },
  bigint: { takes: "value" },
  boolean: { takes: "value" },
  date: { takes: "value" },
  nil: { takes: "value" },
  file: { takes: "value" },
  set: { takes: "value" },
  instanceOf: { takes: "value" },
  present: { takes: "value" },
  raw: { takes: "value" },

  trimmed: { takes: "text", cleans: "spaces" },
  multiline: { takes: "text", cleans: "spaces" },
  lowerCased: { takes: "text", cleans: "case" },
  upperCased: { takes: "text", cleans: "case" },
  strToInt: { takes: "text" },
  strToFloat: { takes: "text" },
  strToBigInt: { takes: "text" },
  strToBool: { takes: "text" },
  flag: { takes: "text" },
  strToDate: { takes: "text" },
  blank: { takes: "text" },
  symbol: { takes: "text" },

  asString: { takes: "both" },
  asInteger: { takes: "both" },
  asNumber: { takes: "both" },
  asBigInt: { takes: "both" },
  asBoolean: { takes: "both" },
  asDate: { takes: "both" },
};

const IN_JSON: Readonly<Record<LeafType, boolean>> = {
  string: true,
  integer: true,
  number: true,
  boolean: true,
  null: true,
  defined: true,
  unknown: true,
  bigint: false,
  date: false,
  undefined: false,
  symbol: false,
  file: false,
  set: false,
  instance: false,
};

/** Gives `undefined` for a node of any other kind. */
export function readingOf(node: Node): Reading | undefined {
  return node.kind === "guard" || node.kind === "parser" ? READINGS[node.parts.name] : undefined;
}

/** As `readingOf`, with all the traits. */
export function leafTraitsOf(node: Node): LeafTraits | undefined {
  if (node.kind !== "guard" && node.kind !== "parser") return undefined;
  return { ...READINGS[node.parts.name], ...DESCRIPTIONS[node.parts.name] };
}

export function isJsonType(type: LeafType): boolean {
  return IN_JSON[type];
}

/** Whether the node is `raw` or `present`, which hand on a value of any type unread. */
export function takesAnyType(node: Node): boolean {
  const type = readingOf(node)?.gives;
  return type === "unknown" || type === "defined";
}

/** Whether the node is `raw` or `blank`. */
export function isLeafThatMayGiveUndefined(node: Node): boolean {
  const type = readingOf(node)?.gives;
  return type === "unknown" || type === "undefined";
}
