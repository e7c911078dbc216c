import { copyNode } from "../../nodes/create.ts";
import type { Node, NodeOf } from "../../nodes/node.ts";
import { isUnknown } from "../algebra.ts";
import { checkSchema } from "../checks.ts";
import { entriesSchema } from "../containers.ts";
import { foreignSchema } from "../foreign.ts";
import { intersect } from "../intersect.ts";
import { leafSchema } from "../leaves.ts";
import type { JsonSchema, SchemaWriter, View } from "../types.ts";

// The input to ask a model for: one spelling of each value, and notes on what `answers.ts` must see to.

/** Says why a part cannot travel. */
export const STOP = "x-emu-stop";
/** The same, for a part that another branch of a union can replace. */
export const NO_JSON = "x-emu-no-json";
/** The same, unless another reader of that part says what it is. */
export const ANY = "x-emu-any";
/** How often the value is to be turned into JSON text. */
export const AS_TEXT = "x-emu-as-text";

const text = (keywords: JsonSchema): JsonSchema => ({ type: "string", ...keywords });

function parserInput(node: NodeOf<"parser">, writer: SchemaWriter): JsonSchema | undefined {
  const { name, write } = node.parts;
  if (name === "strToDate" || name === "asDate") return text({ format: "date-time" });
  if (write) return text({ description: `A number, like ${write((name === "strToInt" ? 1234 : 1234.5) as never)}` });
  if (name === "strToInt") return text({ pattern: "^-?\\d{1,15}$" });
  if (name === "strToBigInt" || name === "asBigInt") return text({ pattern: "^-?\\d+$" });
  if (name === "strToFloat") return text({ pattern: "^-?\\d+(\\.\\d+)?$" });
  if (name === "flag") return text({ enum: ["true", "false"] });
  if (name === "blank") return text({ enum: [""] });
  return node.parts.convert ? leafSchema(node, { ...writer, side: "output" }) : undefined;
}

/** Whether the checks on the node's output can be asked of the input. */
function takesChecks(node: Node): boolean {
  if (node.kind === "parser") return !/^(strTo|flag|blank|symbol|asDate|asBigInt)/.test(node.parts.name);
  return (
    node.kind === "list" || (/^(check|mapError|default|catch)$/.test(node.kind) && takesChecks(node.inner as Node))
  );
}

function picked(node: NodeOf<"andThen" | "assign" | "orElse">): JsonSchema | undefined {
  return node.parts.pick && { [STOP]: `a function picks what ${node.kind} reads; write oneOf(…)` };
}

const itemsOnly = ({ inner }: NodeOf<"array" | "list">, { write }: SchemaWriter): JsonSchema => ({
  type: "array",
  items: write(inner),
});

export const WANTED: View = {
  guard({ parts: { name } }) {
    if (name === "raw" || name === "present") return { [ANY]: `${name} takes any value; say which` };
    if (!/^(date|bigint|instanceOf|file|set)$/.test(name)) return undefined;
    return { type: "object", [NO_JSON]: `no JSON passes ${name}${name === "date" ? "; write strToDate" : ""}` };
  },
  parser: parserInput,
  custom: () => ({ [ANY]: "custom has no schema; put it after a decoder that has one, with pipe" }),
  from: (node, writer) => ({ [ANY]: "its schema takes any value", ...foreignSchema(node, writer) }),
  record: (node, writer) => entriesSchema(copyNode(node, { parts: undefined }), writer),
  array: itemsOnly,
  list: itemsOnly,
  index: ({ inner, parts }, { write }) =>
    parts < 0 ? { type: "array", items: write(inner), minItems: -parts } : undefined,
  pipe({ inner, children: [next] }, { write }) {
    const isCleaned = inner.kind === "parser" && !inner.parts.convert && takesChecks(inner);
    return isCleaned ? intersect(write(inner), write(next)) : undefined;
  },
  andThen: picked,
  assign: picked,
  orElse: picked,
  check: (node, writer) => (takesChecks(node) ? checkSchema(node, { ...writer, side: "output" }) : undefined),
  catch: ({ inner }, { write }) => write(inner),
  checkbox: ({ inner }, { write }) => write(inner),
  json({ inner }, { write }) {
    const schema = write(inner);
    return isUnknown(schema)
      ? text({ description: "JSON text" })
      : { ...schema, [AS_TEXT]: Number(schema[AS_TEXT] ?? 0) + 1 };
  },
};
