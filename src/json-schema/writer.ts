import type { Node } from "../nodes/node.ts";
import { isStackOverflow } from "../support/stack.ts";
import { isJson } from "../support/values.ts";
import { expand, mayBeAbsent, reference } from "./algebra.ts";
import { dialectOf } from "./dialects.ts";
import { schemaOfKind } from "./kinds.ts";
import { publish } from "./publish.ts";
import type { JsonSchema, SchemaWriter, Settings, Side, View } from "./types.ts";

function annotate(schema: JsonSchema, { annotations }: Node): JsonSchema {
  const { id: _, examples, ...notes } = annotations ?? {};
  const inJson = Object.entries(notes).filter(([, note]) => note === undefined || isJson(note));
  return { ...schema, ...Object.fromEntries(inJson), ...(examples && { examples: examples.filter(isJson) }) };
}

/** Whether a validator would come back to `$ref` on the same value, and so never end. */
function loopsTo($ref: string, schema: JsonSchema): boolean {
  const { $ref: own, anyOf = [], allOf = [] } = expand(schema);
  return own === $ref || [...anyOf, ...allOf].some((part) => loopsTo($ref, part));
}

/** A `lazy` that lies inside `lazyLevels` others is left unknown. */
function writeDocument(
  root: Node,
  side: Side,
  settings: Settings,
  view: View,
  lazyLevels: number,
): Record<string, unknown> {
  const dialect = dialectOf(settings.target);
  /** Holds `undefined` for a schema that is being written. */
  const written = new Map<object, JsonSchema | undefined>();
  const pointers = new Map<object, string>();
  const definitions = new Map<string, JsonSchema>();

  const pointerTo = (identity: object, id = "Recursive"): string => {
    // These are the characters that OpenAPI allows in a name, and a pointer needs no escape for them.
    const wanted = `#/${dialect.section}/${id.replace(/[^\w.-]|^$/g, "_")}`;
    let pointer = wanted;
    for (let suffix = 2; definitions.has(pointer); suffix++) pointer = wanted + suffix;
    pointers.set(identity, pointer);
    definitions.set(pointer, {});
    return pointer;
  };

  const share: SchemaWriter["share"] = (identity, build, id) => {
    if (!written.has(identity)) written.set(identity, undefined).set(identity, build());
    let schema = written.get(identity);
    if (schema && id === undefined && !pointers.has(identity)) return schema;
    const $ref = pointers.get(identity) ?? pointerTo(identity, id);
    if (schema && loopsTo($ref, schema)) schema = mayBeAbsent({});
    if (schema) definitions.set($ref, schema);
    return reference($ref, schema);
  };

  const write = (node: Node): JsonSchema => {
    const isLazy = node.kind === "lazy";
    if (isLazy && lazyLevels === 0) return mayBeAbsent({});
    const build = () => annotate(schemaOfKind(node, writer), node);
    if (isLazy) lazyLevels--;
    // A bare `lazy` gets no definition of its own, which would only point to that of its target.
    const schema = isLazy && !node.annotations ? build() : share(node, build, node.annotations?.id);
    if (isLazy) lazyLevels++;
    return schema;
  };

  const writer: SchemaWriter = { ...settings, side, view, write, share };
  return publish(write(root), definitions, side, dialect);
}

export function writeSchema(root: Node, side: Side, options: Settings, view: View = {}): Record<string, unknown> {
  const { target, libraryOptions } = options ?? {};
  // A `lazy` that builds a new decoder at every level has no end, so a second try stops early.
  for (const lazyLevels of [Number.POSITIVE_INFINITY, 1]) {
    try {
      return writeDocument(root, side, { target, libraryOptions }, view, lazyLevels);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
    }
  }
  return publish({}, new Map(), side, dialectOf(target));
}
