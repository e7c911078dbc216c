import type { LeafName } from "../nodes/leaves.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { traitsOf } from "../nodes/traits.ts";
import { nodesUnder, passesInputOn } from "../nodes/wrappers.ts";
import { NOTHING, orUndefined } from "./algebra.ts";
import type { JsonSchema, SchemaWriter } from "./types.ts";

/** Without an output, it is the same as the input. `asNumber` converts only text, and `asString` other values too. */
type Sides = readonly [input: JsonSchema, output?: JsonSchema, convertsOnlyText?: true];

const STRING: JsonSchema = { type: "string" };
const NUMBER: JsonSchema = { type: "number" };
const BOOLEAN: JsonSchema = { type: "boolean" };
const SAFE_INTEGER: JsonSchema = { type: "integer", minimum: -9007199254740991, maximum: 9007199254740991 };

const LEAVES: Record<LeafName, Sides> = {
  string: [STRING],
  number: [NUMBER],
  integer: [SAFE_INTEGER],
  boolean: [BOOLEAN],
  bigint: [NOTHING, {}],
  date: [NOTHING, {}],
  nil: [{ type: "null" }],
  raw: [{}],
  present: [{ not: { type: "null" } }],
  instanceOf: [{}],
  file: [{ type: "string", format: "binary" }, {}],
  set: [NOTHING, {}],
  strToInt: [STRING, SAFE_INTEGER],
  strToFloat: [STRING, NUMBER],
  strToBigInt: [STRING, {}],
  strToBool: [{ type: "string", enum: ["true", "1", "false", "0"] }, BOOLEAN],
  flag: [STRING, BOOLEAN],
  strToDate: [STRING, {}],
  asNumber: [{ anyOf: [NUMBER, STRING] }, NUMBER, true],
  asInteger: [{ anyOf: [SAFE_INTEGER, STRING] }, SAFE_INTEGER, true],
  asBigInt: [STRING, {}],
  asBoolean: [{ anyOf: [BOOLEAN, STRING] }, BOOLEAN, true],
  asDate: [{ anyOf: [STRING, { type: "integer" }] }, {}],
  asString: [{ anyOf: [STRING, NUMBER, BOOLEAN] }, STRING],
  trimmed: [STRING],
  lowerCased: [STRING],
  upperCased: [STRING],
  multiline: [STRING],
  blank: [{ type: "string", pattern: "^\\s*$" }, /* @__PURE__ */ orUndefined(NOTHING)],
  symbol: [STRING, {}],
};

export function leafSchema({ parts }: NodeOf<"guard" | "parser">, { side }: SchemaWriter): JsonSchema {
  const [input, output = input] = LEAVES[parts.name];
  return side === "input" ? input : output;
}

/** Whether an input other than text comes out as it is: with `asNumber.optional()`, but not `array(asNumber)`. */
export function convertsOnlyText(node: Node): boolean | undefined {
  if (node.kind === "parser") return LEAVES[node.parts.name][2];
  return passesInputOn(node) && traitsOf(node).gives !== "array" && nodesUnder(node).every(convertsOnlyText);
}
