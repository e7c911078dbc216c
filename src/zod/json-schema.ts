import * as z from "zod/v4";
import { dialectOf } from "../json-schema/dialects.ts";
import { mapSubschemas } from "../json-schema/publish.ts";
import { isForModels } from "../json-schema/structured/structured-output.ts";
import type { JsonSchema } from "../json-schema/types.ts";
import { writeSchema } from "../json-schema/writer.ts";
import type { Node } from "../nodes/node.ts";

type Context = z.core.ToJSONSchemaContext;

/** A name that no other definition has: `Recursive2` if another decoder's `Recursive` came first. */
export function freeName(taken: Map<string, string>, wanted: string, content: string): string {
  let name = wanted;
  for (let suffix = 2; (taken.get(name) ?? content) !== content; suffix++) name = wanted + suffix;
  taken.set(name, content);
  return name;
}

const namesTaken = /* @__PURE__ */ new WeakMap<Context, Map<string, string>>();

function namesIn(context: Context): Map<string, string> {
  const taken = namesTaken.get(context) ?? new Map<string, string>();
  namesTaken.set(context, taken);
  return taken;
}

/** Writes the decoder's own schema where Zod writes one. Its definitions go to the root of Zod's document. */
export function writeInto(json: object, node: Node, context: Context): void {
  const { target, io, external } = context;
  const { section } = dialectOf(target);
  // OpenAI's helpers ask for the output's schema, and send it as that of the answer.
  const side = isForModels(node) ? "input" : io;
  const { $schema: _, [section]: found = {}, ...root } = writeSchema(node, side, { target });
  const definitions = Object.entries(found as Record<string, JsonSchema>);
  const content = JSON.stringify(found);
  const isLeaf = (schema: JsonSchema) => !JSON.stringify(schema).includes('"$ref"');
  const names = new Map(
    definitions.map(([name, schema]) => [
      `#/${section}/${name}`,
      freeName(namesIn(context), name, isLeaf(schema) ? JSON.stringify(schema) : content),
    ]),
  );
  const holder = external ? (external.uri?.("__shared") ?? "__shared") : "";
  const renamed = (schema: JsonSchema): JsonSchema => {
    const name = names.get(`${schema.$ref}`);
    return { ...mapSubschemas(schema, renamed), ...(name && { $ref: `${holder}#/${section}/${name}` }) };
  };
  for (const [name, schema] of definitions) {
    const $ref = `#/${section}/${name}`;
    const seen = { schema: { $ref }, def: renamed(schema), defId: names.get($ref), count: 1, ref: null };
    context.seen.set(z.unknown(), seen as z.core.Seen);
  }
  Object.assign(json, renamed(root));
}
