import { copyNode } from "../../nodes/create.ts";
import { isJsonType, type LeafTraits, leafTraitsOf, takesAnyType } from "../../nodes/leaf-traits.ts";
import type { Node, NodeOf } from "../../nodes/node.ts";
import { traitsOf } from "../../nodes/traits.ts";
import { unwrapped } from "../../nodes/wrappers.ts";
import { expand, isUnknown } from "../algebra.ts";
import { checkSchema } from "../checks.ts";
import { entriesSchema } from "../containers.ts";
import { foreignSchema } from "../foreign.ts";
import { intersect } from "../intersect.ts";
import { leafSchema } from "../leaves.ts";
import type { JsonSchema, SchemaWriter, View } from "../types.ts";

// The input to ask a model for: one spelling of each value, and notes on what `answers.ts` must see to.

export const REFUSAL: unique symbol = /* @__PURE__ */ Symbol();
export const NOT_JSON: unique symbol = /* @__PURE__ */ Symbol();
export const UNTYPED: unique symbol = /* @__PURE__ */ Symbol();
export const TIMES_AS_TEXT: unique symbol = /* @__PURE__ */ Symbol();

/** A schema with the notes of this view. */
export interface RequestSchema extends JsonSchema {
  /** Why a model cannot be asked for this part, as for `andThen(fn)`. */
  [REFUSAL]?: string;
  /** The same, unless another branch of a union can be asked for: `date`, but not `date.or(strToDate)`. */
  [NOT_JSON]?: string;
  /** The same, unless another decoder of this part gives its type: `raw`, but not `raw.pipe(string)`. */
  [UNTYPED]?: string;
  /** How often the answer is to be turned into JSON text: 2 for `json(json(d))`. */
  [TIMES_AS_TEXT]?: number;
}

/** Schemas are compared by their keywords, so a comment keeps `json(string)` and `string` two branches of a union. */
function noted<Note extends keyof RequestSchema & symbol>(
  note: Note,
  value: RequestSchema[Note],
  schema: JsonSchema = {},
): RequestSchema {
  return { ...schema, [note]: value, $comment: `${schema.$comment ?? ""} ${value}` };
}

const text = (keywords: JsonSchema): JsonSchema => ({ type: "string", ...keywords });

function guardInput(node: NodeOf<"guard">): JsonSchema | undefined {
  const { name } = node.parts;
  if (takesAnyType(node)) return noted(UNTYPED, `${name} takes any value; say which`);
  const { gives } = leafTraitsOf(node) as LeafTraits;
  if (isJsonType(gives)) return undefined;
  return noted(NOT_JSON, `no JSON passes ${name}${gives === "date" ? "; write strToDate" : ""}`, { type: "object" });
}

function parserInput(node: NodeOf<"parser">, writer: SchemaWriter): JsonSchema | undefined {
  const { takes, gives, isFlag } = leafTraitsOf(node) as LeafTraits;
  const { write } = node.parts;
  if (gives === "date") return text({ format: "date-time" });
  if (write) return text({ description: `A number, like ${write((gives === "integer" ? 1234 : 1234.5) as never)}` });
  if (gives === "bigint") return text({ pattern: "^-?\\d+$" });
  if (takes === "both") return leafSchema(node, { ...writer, side: "output" });
  if (gives === "integer") return text({ pattern: "^-?\\d{1,15}$" });
  if (gives === "number") return text({ pattern: "^-?\\d+(\\.\\d+)?$" });
  if (gives === "undefined") return text({ enum: [""] });
  return isFlag && text({ enum: ["true", "false"] });
}

/** Whether the model is asked for the output itself, so that checks apply: for `trimmed` and `asNumber`, not `strToInt`. */
function asksForOutput(wrapped: Node): boolean {
  const node = unwrapped(wrapped);
  const leaf = leafTraitsOf(node);
  if (leaf) return leaf.cleans !== undefined || (leaf.takes === "both" && isJsonType(leaf.gives));
  return node.kind === "list" || (traitsOf(node).reads === "inner or fallback" && asksForOutput(node.inner as Node));
}

function picked(node: NodeOf<"andThen" | "assign" | "orElse">): JsonSchema | undefined {
  return node.parts.pick && noted(REFUSAL, `a function picks what ${node.kind} reads; write oneOf(…)`);
}

const itemsOnly = ({ inner }: NodeOf<"array" | "list">, { write }: SchemaWriter): JsonSchema => ({
  type: "array",
  items: write(inner),
});

/** `entriesSchema` writes a named key out, which would repeat its definition. */
function entriesWithNamedKey(node: NodeOf<"record" | "mapOf">, writer: SchemaWriter): JsonSchema {
  const key = writer.write(node.children[0]);
  const schema = entriesSchema(node, writer);
  return key.$ref && expand(key).type === "string" ? { ...schema, propertyNames: key } : schema;
}

export const AS_REQUEST: View = {
  guard: guardInput,
  parser: parserInput,
  custom: () => noted(UNTYPED, "custom has no schema; put it after a decoder that has one, with pipe"),
  from: (node, writer) => noted(UNTYPED, "its schema takes any value", foreignSchema(node, writer)),
  record: (node, writer) => entriesWithNamedKey(copyNode(node, { parts: undefined }), writer),
  mapOf: entriesWithNamedKey,
  array: itemsOnly,
  list: itemsOnly,
  index: ({ inner, parts }, { write }) =>
    parts < 0 ? { type: "array", items: write(inner), minItems: -parts } : undefined,
  pipe: ({ inner, children: [next] }, { write }) =>
    leafTraitsOf(unwrapped(inner))?.cleans && intersect(write(inner), write(next)),
  andThen: picked,
  assign: picked,
  orElse: picked,
  check: (node, writer) => (asksForOutput(node) ? checkSchema(node, { ...writer, side: "output" }) : undefined),
  catch: ({ inner }, { write }) => write(inner),
  checkbox: ({ inner }, { write }) => write(inner),
  json({ inner }, { write }) {
    const schema: RequestSchema = write(inner);
    return isUnknown(schema)
      ? text({ description: "JSON text" })
      : noted(TIMES_AS_TEXT, (schema[TIMES_AS_TEXT] ?? 0) + 1, schema);
  },
};
