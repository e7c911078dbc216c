import * as z from "zod/v4";
import { objectNodeOf } from "../decoders/objects.ts";
import type { Options } from "../engine/options.ts";
import { decoderOf } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { quote } from "../support/text.ts";
import { copyFields, type Fields, isBuiltInKey, isObject, setKey } from "../support/values.ts";
import { writeInto } from "./json-schema.ts";
import { NOT_FOR_COMPILING, type Parse, type Payload, parseBy, validateOnce, whenReady } from "./parse.ts";

type Shape = Record<string, z.core.$ZodType>;

interface Source {
  readonly node: NodeOf<"object">;
  readonly options: Options | undefined;
  /** As `toZod` made them. What a Zod method has left in place is still the decoder's to run. */
  readonly shape: Shape;
  readonly catchall: z.core.$ZodType | undefined;
}

interface Definition extends z.core.$ZodObjectDef {
  readonly emu: Source;
}

function isOwn({ shape, emu }: Definition, key: string): boolean {
  return Object.hasOwn(shape, key) && Object.hasOwn(emu.shape, key) && shape[key] === emu.shape[key];
}

function isUntouched(definition: Definition): boolean {
  const { shape, catchall, emu } = definition;
  const { keys } = emu.node.parts;
  const hasSameKeys = Reflect.ownKeys(shape).length === keys.length && keys.every((key) => isOwn(definition, key));
  return hasSameKeys && catchall === emu.catchall;
}

/** The decoder of the keys that are still its own, with its rules. */
function ownPart(definition: Definition): Node {
  const { parts, children, inner } = definition.emu.node;
  const keys = parts.keys.filter((key) => isOwn(definition, key));
  const treatsOthers = definition.catchall === definition.emu.catchall;
  const changed = {
    keys,
    hasBuiltInKey: keys.some(isBuiltInKey),
    unknownKeys: treatsOthers ? parts.unknownKeys : undefined,
    droppedKeys: [...parts.droppedKeys, ...Object.keys(definition.shape)],
  };
  const own = keys.map((key) => children[parts.keys.indexOf(key)] as Node);
  return objectNodeOf({ ...parts, ...changed }, treatsOthers ? inner : undefined, own);
}

/** The Zod object of all else: the keys that a method added or wrapped, and a new treatment of other keys. */
function zodsPart(definition: Definition): z.ZodObject {
  const { shape, catchall, error, emu } = definition;
  const others = { ...shape };
  for (const key of Object.keys(others)) if (isOwn(definition, key)) setKey(others, key, z.unknown().optional());
  return new z.ZodObject({
    type: "object",
    shape: others,
    error,
    catchall: catchall === emu.catchall ? undefined : catchall,
  } as never);
}

/** After `extend`, `strict` and their like. */
function parseInParts(definition: Definition): Parse {
  const parseOwn = parseBy(decoderOf<Decoder<unknown>>(ownPart(definition), definition.emu.options));
  const rest = zodsPart(definition);
  const joined = (mine: Payload, theirs: Payload): Payload => {
    const value = copyFields(theirs.value as Fields);
    for (const key of Object.keys(value)) if (isOwn(definition, key)) delete value[key];
    const isValid = mine.issues.length === 0;
    mine.value = isValid ? Object.defineProperties(mine.value, Object.getOwnPropertyDescriptors(value)) : value;
    mine.issues.push(...theirs.issues);
    return mine;
  };
  return (payload, context) => {
    const input = payload.value;
    return whenReady(parseOwn(payload, context), (mine) =>
      isObject(input)
        ? whenReady(rest._zod.run({ value: input, issues: [] }, context), (theirs) => joined(mine, theirs))
        : mine,
    );
  };
}

/** Zod makes each derived schema by calling this again, with a changed definition. */
const EmuObject = /* @__PURE__ */ z.core.$constructor<z.ZodObject, Definition>("EmuObject", (schema, definition) => {
  z.ZodObject.init(schema, definition as never);
  const { node, options } = definition.emu;
  const lost = node.parts.rules.flatMap(({ keys }) => keys).find((key) => !isOwn(definition, key));
  if (lost !== undefined)
    throw new TypeError(
      `emu: a rule reads ${quote(lost)}, so Zod cannot change that key; change the decoder, and call toZod again`,
    );
  // Not before it is used: a getter in an added shape may refer to a schema that is not defined yet.
  let parse: Parse | undefined;
  schema._zod.parse = (payload, context) => {
    parse ??= isUntouched(definition) ? parseBy(decoderOf<Decoder<unknown>>(node, options)) : parseInParts(definition);
    return parse(payload, context);
  };
  const writeByShape = schema._zod.processJSONSchema;
  schema._zod.processJSONSchema = (context, json, params) =>
    isUntouched(definition) ? writeInto(json, node, context) : writeByShape?.(context, json, params);
  validateOnce(schema, node);
});

export function objectFor(
  node: NodeOf<"object">,
  options: Options | undefined,
  schemaFor: (node: Node) => z.ZodType,
): z.ZodType {
  const { parts, children, inner } = node;
  const shape = Object.fromEntries(parts.keys.map((key, index) => [key, schemaFor(children[index] as Node)]));
  const kept = inner ? schemaFor(inner) : z.unknown();
  const catchall = parts.unknownKeys && (parts.unknownKeys.name === "keep" ? kept : z.never());
  const emu: Source = { node, options, shape, catchall };
  return new EmuObject({ type: "object", shape, catchall, emu, ...NOT_FOR_COMPILING } as never);
}
