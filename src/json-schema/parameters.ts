import { nodesInside } from "../nodes/create.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { isJson, timeOf } from "../support/values.ts";
import { anyOf, isNothing } from "./algebra.ts";
import { checkSchema } from "./checks.ts";
import { listSchema } from "./containers.ts";
import { intersect } from "./intersect.ts";
import { leafSchema } from "./leaves.ts";
import type { JsonSchema, SchemaWriter, View } from "./types.ts";

// OpenAPI describes a parameter by the value that its text stands for.

const DATE_TIME: JsonSchema = { type: "string", format: "date-time" };

/** Whether the output is the value that the input spells, so that its checks and its default describe the field. */
function isSpelled(node: Node): boolean {
  if (node.kind === "parser") return node.parts.name !== "symbol";
  if (node.kind === "guard" || node.kind === "match" || node.kind === "checkbox") return true;
  const handsOn = /^(check|checkAsync|mapError|allow|default|catch|union|pipe|list|array|tuple|object)$/.test(
    node.kind,
  );
  return handsOn && nodesInside(node).every(isSpelled);
}

function asOutput(writer: SchemaWriter): SchemaWriter {
  return { ...writer, side: "output" };
}

function leafAsValue(node: NodeOf<"guard" | "parser">, writer: SchemaWriter): JsonSchema | undefined {
  const { name } = node.parts;
  if (name === "strToDate" || name === "asDate" || (name === "date" && writer.side === "output")) return DATE_TIME;
  // A locale's spelling is none that OpenAPI knows.
  if (writer.side === "output" || node.kind === "guard" || node.parts.write || name === "symbol") return undefined;
  return name === "strToBigInt" || name === "asBigInt" ? { type: "integer" } : leafSchema(node, asOutput(writer));
}

function withDefault(node: Node, inner: Node, value: unknown, { side, write }: SchemaWriter): JsonSchema | undefined {
  const spelled = Number.isNaN(timeOf(value)) ? value : (value as Date).toISOString();
  if (side === "output") return spelled === value ? undefined : anyOf([write(inner), DATE_TIME]);
  if (!isSpelled(inner)) return node.kind === "catch" ? write(inner) : undefined;
  return isJson(spelled) && spelled !== null ? { ...write(inner), default: spelled } : write(inner);
}

export const AS_PARAMETERS: View = {
  guard: leafAsValue,
  parser: leafAsValue,
  check: (node, writer) => (isSpelled(node) ? checkSchema(node, asOutput(writer)) : undefined),
  pipe(node, { side, write }) {
    if (side === "output" || !isSpelled(node)) return undefined;
    const next = write(node.children[0]);
    const both = intersect(write(node.inner), next);
    return isNothing(both) ? next : both;
  },
  default: (node, writer) => withDefault(node, node.inner, node.parts.value, writer),
  catch: (node, writer) => withDefault(node, node.inner, node.parts, writer),
  list: (node, writer) => listSchema(node, asOutput(writer)),
  checkbox: (_node, { side }) => (side === "input" ? { type: "boolean", default: false } : undefined),
};
