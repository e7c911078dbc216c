import { hasEndlessLazy } from "../nodes/endless.ts";
import { leafTraitsOf } from "../nodes/leaf-traits.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { traitsOf } from "../nodes/traits.ts";
import { nodesUnder, passesInputOn } from "../nodes/wrappers.ts";
import { isJson, timeOf } from "../support/values.ts";
import { anyOf, isNothing } from "./algebra.ts";
import { checkSchema } from "./checks.ts";
import { listSchema } from "./containers.ts";
import { intersect } from "./intersect.ts";
import { leafSchema } from "./leaves.ts";
import type { JsonSchema, SchemaWriter, View } from "./types.ts";

// OpenAPI describes a parameter by the value that its text stands for.

const DATE_TIME: JsonSchema = { type: "string", format: "date-time" };

/**
 * Whether the output is the value that the text stands for, so that checks and a default describe the field. It is for
 * `list(strToInt)`, and not for `strToInt.map(double)` or a decoder that contains itself.
 */
function onlyParses(node: Node, lazies: readonly Node[] = []): boolean {
  const { kind } = node;
  if (kind === "parser") return leafTraitsOf(node)?.gives !== "symbol";
  if (kind === "lazy" && (lazies.length > 0 ? lazies.includes(node) : hasEndlessLazy(node))) return false;
  const keepsValues = passesInputOn(node) || traitsOf(node).gives === "array" || kind === "object" || kind === "catch";
  const outer = kind === "lazy" ? [...lazies, node] : lazies;
  return kind === "checkbox" || (keepsValues && nodesUnder(node).every((inside) => onlyParses(inside, outer)));
}

function asOutput(writer: SchemaWriter): SchemaWriter {
  return { ...writer, side: "output" };
}

function leafAsValue(node: NodeOf<"guard" | "parser">, writer: SchemaWriter): JsonSchema | undefined {
  const type = leafTraitsOf(node)?.gives;
  if (writer.side === "output") return type === "date" ? DATE_TIME : undefined;
  if (node.kind === "guard") return undefined;
  if (type === "date") return DATE_TIME;
  // OpenAPI would not take the "1,5" of `strToFloatIn("de")` for a number.
  if (node.parts.write || type === "symbol") return undefined;
  return type === "bigint" ? { type: "integer" } : leafSchema(node, asOutput(writer));
}

function withDefault(node: Node, inner: Node, value: unknown, { side, write }: SchemaWriter): JsonSchema | undefined {
  const inJson = Number.isNaN(timeOf(value)) ? value : (value as Date).toISOString();
  if (side === "output") return inJson === value ? undefined : anyOf([write(inner), DATE_TIME]);
  if (!onlyParses(inner)) return node.kind === "catch" ? write(inner) : undefined;
  return isJson(inJson) && inJson !== null ? { ...write(inner), default: inJson } : write(inner);
}

export const AS_PARAMETERS: View = {
  guard: leafAsValue,
  parser: leafAsValue,
  check: (node, writer) => (onlyParses(node) ? checkSchema(node, asOutput(writer)) : undefined),
  pipe(node, { side, write }) {
    if (side === "output" || !onlyParses(node)) return undefined;
    const next = write(node.children[0]);
    const both = intersect(write(node.inner), next);
    return isNothing(both) ? next : both;
  },
  default: (node, writer) => withDefault(node, node.inner, node.parts.value, writer),
  catch: (node, writer) => withDefault(node, node.inner, node.parts, writer),
  list: (node, writer) => listSchema(node, asOutput(writer)),
  checkbox: (_node, { side }) => (side === "input" ? { type: "boolean", default: false } : undefined),
};
