import { hasEndlessLazy } from "../nodes/endless.ts";
import type { Node } from "../nodes/node.ts";
import { isStackOverflow } from "../support/stack.ts";
import { isJson } from "../support/values.ts";
import { expand, orUndefined } from "./algebra.ts";
import { dialectOf } from "./dialects.ts";
import { schemaOfKind } from "./kinds.ts";
import { publish } from "./publish.ts";
import {
  DEFINITION,
  type Definitions,
  type JsonSchema,
  MAY_BE_UNDEFINED,
  type SchemaWriter,
  type Settings,
  type Side,
  type View,
} from "./types.ts";

function annotate(schema: JsonSchema, { annotations }: Node): JsonSchema {
  const { id: _, examples, ...notes } = annotations ?? {};
  const inJson = Object.entries(notes).filter(([, note]) => note === undefined || isJson(note));
  return { ...schema, ...Object.fromEntries(inJson), ...(examples && { examples: examples.filter(isJson) }) };
}

/** Whether a validator would come back to `$ref` on the same value, and so never end. */
function loopsTo($ref: string, schema: JsonSchema): boolean {
  const parts = new Set([schema]);
  for (const part of parts) {
    const { $ref: own, anyOf = [], allOf = [] } = expand(part);
    if (own === $ref) return true;
    for (const inside of [...anyOf, ...allOf]) parts.add(inside);
  }
  return false;
}

/**
 * The schema of a node in 2020-12, with its notes, and the definitions that it may refer to. With `isShallow`, a `lazy`
 * inside another is `{}`. By default, that is so if one has no end.
 */
export function draftSchema(
  root: Node,
  side: Side,
  settings: Settings,
  view: View,
  isShallow?: boolean,
): [JsonSchema, Definitions] {
  const { section } = dialectOf(settings.target);
  let openLazies = 0;
  /** Holds `undefined` for a schema that is being written. */
  const written = new Map<object, JsonSchema | undefined>();
  const pointers = new Map<object, string>();
  const definitions = new Map<string, JsonSchema>();

  const pointerTo = (identity: object, id = "Recursive"): string => {
    // These are the characters that OpenAPI allows in a name, and a pointer needs no escape for them.
    const preferred = `#/${section}/${id.replace(/[^\w.-]|^$/g, "_")}`;
    let pointer = preferred;
    for (let suffix = 2; definitions.has(pointer); suffix++) pointer = preferred + suffix;
    pointers.set(identity, pointer);
    definitions.set(pointer, {});
    return pointer;
  };

  const share: SchemaWriter["share"] = (identity, build, id) => {
    if (!written.has(identity)) written.set(identity, undefined).set(identity, build());
    let schema = written.get(identity);
    if (schema && id === undefined && !pointers.has(identity)) return schema;
    const $ref = pointers.get(identity) ?? pointerTo(identity, id);
    if (schema && loopsTo($ref, schema)) schema = orUndefined({});
    if (schema) definitions.set($ref, schema);
    return { $ref, [DEFINITION]: schema, [MAY_BE_UNDEFINED]: schema?.[MAY_BE_UNDEFINED] };
  };

  const write = (node: Node): JsonSchema => {
    const build = () => annotate(schemaOfKind(node, writer), node);
    if (node.kind !== "lazy") return share(node, build, node.annotations?.id);
    if (openLazies > 0) {
      isShallow ??= hasEndlessLazy(root);
      if (isShallow) return orUndefined({});
    }
    openLazies++;
    // A bare `lazy` gets no definition of its own, which would only point to that of its target.
    const schema = node.annotations ? share(node, build, node.annotations.id) : build();
    openLazies--;
    return schema;
  };

  const writer: SchemaWriter = { ...settings, side, view, write, share };
  try {
    return [write(root), definitions];
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    // A chain of a thousand `lazy`s has a shallow schema. A key whose decoder is `d = lazy(() => d)` has none.
    return isShallow ? [{}, definitions] : draftSchema(root, side, settings, view, true);
  }
}

export function writeSchema(root: Node, side: Side, settings: Settings, view: View = {}): Record<string, unknown> {
  const dialect = dialectOf(settings?.target);
  return publish(...draftSchema(root, side, settings, view), side, dialect);
}
