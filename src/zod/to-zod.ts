import * as z from "zod/v4";
import type { Options } from "../engine/options.ts";
import { optionsOf } from "../fluent/decoder.ts";
import type { AcceptsMissing, HoldsUndefined, Typed } from "../fluent/types.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node } from "../nodes/node.ts";
import { isJson } from "../support/values.ts";
import { objectFor } from "./object.ts";
import { asComponent } from "./outline.ts";
import { pipeFor } from "./pipe.ts";

type Side<Schema extends z.ZodType, MayBeMissing> = MayBeMissing extends true ? z.ZodOptional<Schema> : Schema;

type PipeOf<D extends Typed> = z.ZodPipe<
  Side<z.ZodType<unknown, D["~input"]>, AcceptsMissing<D>>,
  Side<z.ZodType<D["~output"]>, AcceptsMissing<D> extends true ? HoldsUndefined<D["~output"]> : false>
>;

type OtherKeys<D extends Typed> = string extends keyof D["~output"]
  ? z.core.$catchall<z.ZodType<D["~output"][string & keyof D["~output"]], D["~input"][string & keyof D["~input"]]>>
  : z.core.$strip;

/**
 * What `toZod` gives: a `ZodObject` for an object decoder, and a `ZodPipe` for any other.
 *
 * @example
 * import { toZod, type ZodOf } from "emu-decode/zod";
 * const page: ZodOf<typeof emu.strToInt> = toZod(emu.strToInt);
 * page.parse("2"); // => 2
 */
export type ZodOf<D extends Typed> = D extends { readonly shape: infer Shape }
  ? z.ZodObject<{ -readonly [K in keyof Shape]: ZodOf<Shape[K] & Typed> }, OtherKeys<D>>
  : PipeOf<D>;

function schemaFor(node: Node, options: Options | undefined, known: Map<Node, z.ZodType>): z.ZodType {
  const inside = (child: Node) => known.get(child) ?? schemaFor(child, options, known);
  let schema = node.kind === "object" ? objectFor(node, options, inside) : pipeFor(node, options);
  const { id, ...annotations } = node.annotations ?? {};
  const notes = Object.entries(annotations).filter(([, note]) => isJson(note));
  if (notes.length > 0) z.globalRegistry.add(schema, Object.fromEntries(notes));
  if (id !== undefined) schema = asComponent(schema, id);
  known.set(node, schema);
  return schema;
}

/**
 * A Zod 4 schema that runs the decoder, for packages that take only Zod. It is the inverse of `from`.
 *
 * @example
 * import { toZod } from "emu-decode/zod";
 * const query = toZod(emu.object({ page: emu.strToInt.default(1) }));
 * query.parse({ page: "2" }); // => { page: 2 }
 * query.safeParse({ page: "x" }).error?.issues[0]?.path; // => ["page"]
 */
export function toZod<D extends Typed>(decoder: D): ZodOf<D> {
  return schemaFor(nodeOf(decoder, "the argument of toZod"), optionsOf(decoder), new Map()) as ZodOf<D>;
}
