import * as z from "zod/v4";
import type { Options } from "../engine/options.ts";
import { decoderOf } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import { writeSchema } from "../json-schema/writer.ts";
import type { Node } from "../nodes/node.ts";
import { isOptional } from "../nodes/questions.ts";
import { writeInto } from "./json-schema.ts";
import { outlineOf } from "./outline.ts";
import { NOT_FOR_COMPILING, type Parse, parseBy, validateOnce } from "./parse.ts";

// Any decoder but an object's is a pipe to Zod: its input and its output may differ, and it has no methods of its own.

interface Source {
  readonly node: Node;
  readonly parse: Parse;
  /** These are made on first use, since a `lazy` may refer to a decoder that is not defined yet. */
  readonly in: () => z.ZodType;
  readonly out: () => z.ZodType;
  readonly shape: () => object | undefined;
}

interface Definition extends z.core.$ZodPipeDef {
  readonly emu: Source;
}

function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => {
    made ??= [make()];
    return made[0];
  };
}

function defineGetters(target: object, getters: Record<string, () => unknown>): void {
  for (const [name, get] of Object.entries(getters))
    Object.defineProperty(target, name, { get, set() {}, enumerable: true, configurable: true });
}

/** Zod makes each derived schema by calling this again, with a copy of the definition. */
const EmuPipe = /* @__PURE__ */ z.core.$constructor<z.ZodPipe, Definition>("EmuPipe", (schema, given) => {
  const { emu } = given;
  const members = Object.getOwnPropertyDescriptors(given);
  if ((["in", "out"] as const).some((side) => members[side]?.value && members[side].value !== emu[side]()))
    throw new TypeError("emu: Zod cannot rewrite the inside of toZod(d); change the decoder, and call toZod again");
  const placeholder = { value: z.unknown(), writable: true, configurable: true, enumerable: true };
  const definition = Object.defineProperties({}, { ...members, in: placeholder, out: placeholder }) as Definition;
  z.ZodPipe.init(schema, definition);
  // MCP 1 lists the keys of any schema whose definition has a shape.
  defineGetters(definition, { in: emu.in, out: emu.out, shape: emu.shape });
  defineGetters(schema, { in: emu.in, out: emu.out });
  const { node } = emu;
  defineGetters(schema._zod, {
    optin: () => (isOptional(node) ? "optional" : undefined),
    // Zod drops the issues and the value of a missing key that has both marks, so a check or a default must not.
    optout: () => (node.kind === "allow" && node.parts.missing ? "optional" : undefined),
    // A tag for `z.discriminatedUnion`. `z.record` takes these for its keys without a look.
    values: () => (node.kind === "match" && node.parts.isScalar ? new Set(node.parts.constants) : undefined),
  });
  schema._zod.def = definition;
  schema._zod.parse = emu.parse;
  schema._zod.processJSONSchema = (context, json) => writeInto(json, node, context);
  validateOnce(schema, node);
});

export function pipeFor(node: Node, options: Options | undefined): z.ZodType {
  const input = once(() => outlineOf(node, "input"));
  const takesObjects = () => writeSchema(node, "input", { target: "draft-2020-12" }).type === "object";
  const emu: Source = {
    node,
    parse: parseBy(decoderOf<Decoder<unknown>>(node, options)),
    in: input,
    out: once(() => outlineOf(node, "output")),
    shape: once(() => (takesObjects() ? ((input() as Partial<z.ZodObject>).shape ?? {}) : undefined)),
  };
  return new EmuPipe({ type: "pipe", emu, ...NOT_FOR_COMPILING } as never);
}
