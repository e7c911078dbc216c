import { nodesInside } from "../nodes/create.ts";
import { targetOf } from "../nodes/handle.ts";
import type { Kind, Node, NodeOf, Reader } from "../nodes/node.ts";
import { isOptional } from "../nodes/questions.ts";
import { keepsInput } from "../nodes/wrappers.ts";
import { isJson, mapValues } from "../support/values.ts";
import {
  anyOf,
  computedProperty,
  constantSchema,
  expand,
  NOTHING,
  objectSchema,
  orUndefined,
  surelyAccepts,
} from "./algebra.ts";
import { checkSchema, inputSchemaFor } from "./checks.ts";
import { entriesSchema, indexSchema, listSchema, shapeSchema, tupleSchema } from "./containers.ts";
import { foreignSchema } from "./foreign.ts";
import { intersect } from "./intersect.ts";
import { convertsOnlyText, leafSchema } from "./leaves.ts";
import { type JsonSchema, MAY_BE_UNDEFINED, type SchemaWriter } from "./types.ts";

type Wrapper = Extract<Node, { inner: Node }>;

function innerSchema({ inner }: Wrapper, { write }: SchemaWriter): JsonSchema {
  return write(inner);
}

/** The schema of a node that reads what its inner node reads, and whose output a callback decides. */
function callbackSchema({ inner }: Wrapper, { side, write }: SchemaWriter): JsonSchema {
  return side === "input" ? write(inner) : {};
}

/** What the nodes inside read together. */
function jointInput(node: Node, { write }: SchemaWriter): JsonSchema {
  return nodesInside(node).map(write).reduce(intersect, {});
}

function sequenceInput({ inner, children: [next] }: NodeOf<"andThen" | "assign">, { write }: SchemaWriter): JsonSchema {
  if (next) return intersect(write(inner), write(next));
  // A picked decoder may read any key, and some tools close an object that does not say so.
  const schema = expand(write(inner));
  return schema.type === "object" ? { ...schema, additionalProperties: schema.additionalProperties ?? {} } : schema;
}

function assignOutput(
  { inner, children: [next], parts: { key } }: NodeOf<"assign">,
  { write }: SchemaWriter,
): JsonSchema {
  const { properties = {}, required = [] } = expand(write(inner));
  const kept = Object.entries(properties).filter(([name]) => name !== key);
  return objectSchema([
    ...kept.map(([name, schema]) => [name, schema, required.includes(name)] as const),
    computedProperty(key, next ? write(next) : {}),
  ]);
}

/** Outputs that share a key are merged by their values, so only the keys that one of them has alone are described. */
function mergedOutput(first: JsonSchema, second: JsonSchema): JsonSchema {
  const [a, b] = [expand(first), expand(second)];
  if (!a.properties || !b.properties || a.additionalProperties || b.additionalProperties) return {};
  const isShared = (key: string) => Object.hasOwn(a.properties ?? {}, key) && Object.hasOwn(b.properties ?? {}, key);
  const properties = mapValues({ ...a.properties, ...b.properties }, (schema, key) => (isShared(key) ? {} : schema));
  return {
    type: "object",
    properties,
    required: [...(a.required ?? []), ...(b.required ?? [])].filter((key) => !isShared(key)),
  };
}

function withFallback(output: JsonSchema, fallback: unknown): JsonSchema {
  return surelyAccepts(output, fallback) ? output : anyOf([output, constantSchema([fallback], "output")]);
}

function defaultSchema(
  { inner, parts: { value: fallback, coversOutput } }: NodeOf<"default">,
  { side, write }: SchemaWriter,
): JsonSchema {
  const schema = write(inner);
  if (side === "input") {
    // The default is an output: 1 is an input of `number.default(1)`, but not of `strToInt.default(1)`.
    const isInput = fallback === null ? surelyAccepts(schema, null) : isJson(fallback);
    return isInput && (keepsInput(inner, "whole") || convertsOnlyText(inner))
      ? { ...schema, default: fallback }
      : schema;
  }
  return orUndefined(
    withFallback(schema, fallback),
    fallback === undefined || (!coversOutput && schema[MAY_BE_UNDEFINED] === true && !keepsInput(inner, "size")),
  );
}

const SCHEMAS: Reader<JsonSchema, [writer: SchemaWriter]> = {
  guard: leafSchema,
  parser: leafSchema,
  match: ({ parts }, { side }) => constantSchema(parts.constants, side),
  succeed: ({ parts }, { side }) => (side === "input" ? {} : constantSchema([parts], side)),
  fail: () => NOTHING,
  custom: () => ({}),
  from: foreignSchema,
  lazy: (node, { write }) => write(targetOf(node)),

  object: shapeSchema,
  key: ({ inner, parts }, { side, write }) =>
    side === "input" ? objectSchema([[parts.key, write(inner), !isOptional(inner)]]) : write(inner),
  record: entriesSchema,
  mapOf: (node, writer) => (writer.side === "input" ? entriesSchema(node, writer) : {}),
  array: ({ inner, parts }, { side, write }) => ({
    type: "array",
    items: parts.skip && side === "input" ? {} : write(inner),
  }),
  tuple: tupleSchema,
  index: indexSchema,

  union: ({ children }, { write }) => anyOf(children.map(write)),
  mapN: (node, writer) => (writer.side === "input" ? jointInput(node, writer) : {}),
  combine(node, writer) {
    if (writer.side === "input") return jointInput(node, writer);
    const outputs = node.children.map(writer.write);
    return objectSchema(outputs.map((schema, index) => computedProperty(node.parts.keys[index] as string, schema)));
  },
  allOf(node, writer) {
    return writer.side === "input" ? jointInput(node, writer) : node.children.map(writer.write).reduce(mergedOutput);
  },
  pipe: ({ inner, children: [next] }, { side, write }) =>
    side === "output" ? write(next) : intersect(write(inner), inputSchemaFor(write(next), inner, "whole")),
  andThen(node, writer) {
    if (writer.side === "input") return sequenceInput(node, writer);
    return node.children[0] ? writer.write(node.children[0]) : {};
  },
  orElse: ({ inner, children: [next] }, { write }) => (next ? anyOf([write(inner), write(next)]) : {}),
  assign: (node, writer) => (writer.side === "input" ? sequenceInput : assignOutput)(node, writer),

  map: callbackSchema,
  mapResult: callbackSchema,
  to: ({ inner, parts }, { side, write }) => (side === "input" ? write(inner) : constantSchema([parts], side)),
  mapError: innerSchema,
  check: checkSchema,
  checkAsync: innerSchema,
  allow({ inner, parts: allowed }, { write }) {
    const schema = allowed.null ? anyOf([write(inner), { type: "null" }]) : write(inner);
    return allowed.missing ? orUndefined(schema) : schema;
  },
  default: defaultSchema,
  catch: ({ inner, parts }, { side, write }) => (side === "input" ? {} : withFallback(write(inner), parts)),

  json: ({ inner, parts }, { side, write }) =>
    side === "input" ? { type: "string", contentMediaType: parts.mediaType } : write(inner),
  params: innerSchema,
  list: listSchema,
  checkbox: ({ inner }, { side, write }) =>
    side === "output" ? write(inner) : anyOf([write(inner), { type: "boolean" }, { type: "array", items: {} }]),
  adapter: innerSchema,
};

/** The schema of a node, without its annotations. */
export function schemaOfKind<K extends Kind>(node: NodeOf<K>, writer: SchemaWriter): JsonSchema {
  const own: Reader<JsonSchema | undefined, [writer: SchemaWriter]>[K] | undefined = writer.view[node.kind];
  return own?.(node, writer) ?? SCHEMAS[node.kind](node, writer);
}
