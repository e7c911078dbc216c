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

export interface LeafTraits {
  /** A value of its own type, as `number` does; text, as `strToFloat` does; or both, as `asNumber` does. */
  readonly takes: "value" | "text" | "both";
  readonly gives: LeafType;
  /** What it changes in text that it gives back: spaces and line breaks, or those and the letter case. */
  readonly cleans?: "spaces" | "case";
  /** Whether a bare name, as in `?debug`, is `true` to it. */
  readonly isFlag?: true;
}

/** What every reader may ask of a `guard` or a `parser`. */
const LEAVES: Readonly<Record<LeafName, LeafTraits>> = {
  string: { takes: "value", gives: "string" },
  integer: { takes: "value", gives: "integer" },
  number: { takes: "value", gives: "number" },
  bigint: { takes: "value", gives: "bigint" },
  boolean: { takes: "value", gives: "boolean" },
  date: { takes: "value", gives: "date" },
  nil: { takes: "value", gives: "null" },
  file: { takes: "value", gives: "file" },
  set: { takes: "value", gives: "set" },
  instanceOf: { takes: "value", gives: "instance" },
  present: { takes: "value", gives: "defined" },
  raw: { takes: "value", gives: "unknown" },

  trimmed: { takes: "text", gives: "string", cleans: "spaces" },
  multiline: { takes: "text", gives: "string", cleans: "spaces" },
  lowerCased: { takes: "text", gives: "string", cleans: "case" },
  upperCased: { takes: "text", gives: "string", cleans: "case" },
  strToInt: { takes: "text", gives: "integer" },
  strToFloat: { takes: "text", gives: "number" },
  strToBigInt: { takes: "text", gives: "bigint" },
  strToBool: { takes: "text", gives: "boolean" },
  flag: { takes: "text", gives: "boolean", isFlag: true },
  strToDate: { takes: "text", gives: "date" },
  blank: { takes: "text", gives: "undefined" },
  symbol: { takes: "text", gives: "symbol" },

  asString: { takes: "both", gives: "string" },
  asInteger: { takes: "both", gives: "integer" },
  asNumber: { takes: "both", gives: "number" },
  asBigInt: { takes: "both", gives: "bigint" },
  asBoolean: { takes: "both", gives: "boolean", isFlag: true },
  asDate: { takes: "both", gives: "date" },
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
export function leafTraitsOf(node: Node): LeafTraits | undefined {
  return node.kind === "guard" || node.kind === "parser" ? LEAVES[node.parts.name] : undefined;
}

export function isJsonType(type: LeafType): boolean {
  return IN_JSON[type];
}

/** Whether the node is `raw` or `present`, which hand on a value of any type unread. */
export function takesAnyType(node: Node): boolean {
  const type = leafTraitsOf(node)?.gives;
  return type === "unknown" || type === "defined";
}

/** Whether the node is `raw` or `blank`. */
export function isLeafThatMayGiveUndefined(node: Node): boolean {
  const type = leafTraitsOf(node)?.gives;
  return type === "unknown" || type === "undefined";
}
