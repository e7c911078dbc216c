import type { Node } from "../node.ts";
import { isJson } from "../values.ts";
import { intersect, isAbsentAtTimes, mayBeAbsent } from "./algebra.ts";
import { toDialect } from "./dialects.ts";
import type { JsonSchema, SchemaWriter, Side } from "./types.ts";

function keepsInput(node: Node, respect: "whole" | "size", seen = new Set<Node>()): boolean {
  if (seen.has(node)) return true;
  if (!node.kind.keepsInput) return false;
  if (respect === "size" && /^(array|tuple)$/.test(node.kind.name)) return true;
  seen.add(node);
  const inner = node.kind.lead?.(node) ?? (node.inner as Node | undefined);
  return [inner, ...node.children].every((child) => !child || keepsInput(child, respect, seen));
}

function annotate(schema: JsonSchema, node: Node): JsonSchema {
  const { id: _, examples, ...notes } = node.annotations ?? {};
  return { ...schema, ...notes, ...(examples && { examples: examples.filter(isJson) }) };
}

export function writeSchema(root: Node, side: Side, target: unknown): Record<string, unknown> {
  const names = new Map<object, string>();
  const definitions = new Map<string, JsonSchema>();
  const open = new Set<object>();

  const nameOf = (identity: object, wanted = "Recursive"): string => {
    const taken = new Set(names.values());
    let name = names.get(identity) ?? wanted;
    for (let suffix = 2; !names.has(identity) && taken.has(name); suffix++) name = wanted + suffix;
    names.set(identity, name);
    return name;
  };

  // Until the dialect is applied, a `$ref` holds the bare name.
  const share = (identity: object, build: () => JsonSchema, id?: string): JsonSchema => {
    if (!open.has(identity) && !names.has(identity)) {
      open.add(identity);
      const schema = build();
      open.delete(identity);
      if (!names.has(identity) && (id === undefined || identity === root)) return schema;
      definitions.set(nameOf(identity, id), schema);
    }
    const $ref = nameOf(identity, id);
    return isAbsentAtTimes(definitions.get($ref) ?? {}) ? mayBeAbsent({ $ref }) : { $ref };
  };

  const write = (node: Node) => share(node, () => annotate(node.kind.schema(node, writer), node), node.annotations?.id);
  const resolve = ({ $ref, ...rest }: JsonSchema): JsonSchema => ({ ...definitions.get($ref as string), ...rest });
  const writer: SchemaWriter = { side, write, share, keepsInput };

  // The root is always inline: OpenAPI parameters and MCP tools are read from its own `properties`.
  let top = write(root);
  for (let hops = definitions.size; top.$ref !== undefined && hops > 0; hops--) top = resolve(top);
  if (top.allOf?.some((part) => part.$ref)) {
    const { allOf, ...rest } = top;
    top = allOf.map(resolve).reduce(intersect, rest);
  }
  return toDialect(definitions.size > 0 ? { ...top, $defs: Object.fromEntries(definitions) } : top, target);
}
