import { unique } from "../../checks/unique.ts";
import { array } from "../../decoders/arrays.ts";
import { matching } from "../../decoders/constants.ts";
import { lazy } from "../../decoders/lazy.ts";
import { strictObject } from "../../decoders/objects.ts";
import { boolean, nil, number, string } from "../../decoders/primitives.ts";
import { oneOf } from "../../decoders/unions.ts";
import type { Decoder } from "../../fluent/decoder-types.ts";
import type { Annotations } from "../../nodes/annotations.ts";
import { clip, formatPath } from "../../support/text.ts";
import type { Fields } from "../../support/values.ts";
import { isReference, setForeignKey } from "../../support/values.ts";
import { expand, isNothing, isUnknown } from "../algebra.ts";
import type { Definitions, JsonSchema } from "../types.ts";
import { annotationsFor } from "./annotations.ts";
import { NOT_JSON, REFUSAL, type RequestSchema, TIMES_AS_TEXT, UNTYPED } from "./request.ts";

// Builds the decoder of a model's answer from the schema of the input. Its own schema is one that strict modes take, and
// its output is that input. It checks shapes alone, and leaves the rest to the decoder that follows.

type Answer = Decoder<unknown>;

/** The method that lets a key be missing, if it may be. */
type Presence = "optional" | "nullish" | undefined;

interface Context {
  readonly definitions: Definitions;
  /** The definitions that are being built, for those that refer to themselves. */
  readonly open: Map<string, Answer>;
  readonly recursive: Set<string>;
}

function stop(path: string, cause: string): never {
  throw new TypeError(`emu: structuredOutput cannot ask for ${clip(path, 200) || "the root"}: ${cause}`);
}

/** Every key is required, so `null` stands for one that is missing, unless it is a value in its own right. */
function closed(fields: readonly (readonly [key: string, answer: Answer, presence?: Presence])[]): Decoder<Fields> {
  const shape = fields.map(([key, answer, presence]) => [key, presence ? answer[presence]() : answer]);
  const blanks = fields.filter(([, , presence]) => presence === "nullish").map(([key]) => key);
  return (strictObject(Object.fromEntries(shape)) as Decoder<Fields>)
    .describe({ required: fields.map(([key]) => key) } as Annotations)
    .map((object) => {
      for (const key of blanks) if (object[key] === null) delete object[key];
      return object;
    });
}

function asRecord(schema: JsonSchema, values: JsonSchema, path: string, context: Context): Answer {
  const key = answerFor({ type: "string", ...(schema.propertyNames as JsonSchema) }, path, context);
  const entries = array(
    closed([
      ["key", key],
      ["value", answerFor(values, `${path}[]`, context)],
    ]),
  );
  return entries.check(unique(({ key: name }: Fields) => name)).map((all) => {
    const record: Fields = {};
    for (const entry of all) setForeignKey(record, entry.key as string, entry.value);
    return record;
  });
}

/** An optional key that nothing reads is not asked for, even if it has a description. */
const asksForSomething = ([keyword, value]: [string, unknown]): boolean =>
  keyword !== "description" && value !== undefined;

function asObject(schema: JsonSchema, path: string, context: Context): Answer {
  const { properties, required = [], additionalProperties: others } = schema;
  if (properties === undefined && others) return asRecord(schema, others, path, context);
  const fields = Object.entries(properties ?? {}).filter(
    ([key, field]) => required.includes(key) || Object.entries(field).some(asksForSomething),
  );
  return closed(
    fields.map(([key, field]) => [
      key,
      answerFor(field, path + formatPath([key]), context),
      presenceOf(field, required.includes(key), context),
    ]),
  );
}

/** Strict modes have no positions, so these become keys. */
function asTuple({ prefixItems = [], items, minItems = 0 }: JsonSchema, path: string, context: Context): Answer {
  const places = prefixItems.map(
    (item, index) =>
      [
        `${index}`,
        answerFor(item, `${path}[${index}]`, context),
        presenceOf(item, index < (minItems as number), context),
      ] as const,
  );
  const rest = items && !isUnknown(items) ? [["rest", array(answerFor(items, `${path}[]`, context))] as const] : [];
  return closed([...places, ...rest]).map(({ rest: more = [], ...placed }) => {
    const given = places.map(([key]) => placed[key]);
    while (given.length > 0 && given.at(-1) === undefined) given.pop();
    return [...given, ...(more as unknown[])];
  });
}

function asConstants(constants: readonly unknown[]): Answer {
  if (!constants.some(isReference)) return matching(constants);
  return matching<Decoder<string>>(constants.map((constant) => JSON.stringify(constant))).map((text) =>
    JSON.parse(text),
  );
}

function asUnion(options: readonly RequestSchema[], path: string, context: Context): Answer {
  const inJson = options.filter((option) => option[NOT_JSON] === undefined);
  const answers = (inJson.some(({ type }) => type !== "null") ? inJson : options).map((option) =>
    answerFor(option, path, context),
  );
  return oneOf(...answers);
}

function definitionOf($ref: string, { definitions }: Context): JsonSchema {
  return definitions.get($ref) ?? {};
}

function asReference($ref: string, path: string, context: Context): Answer {
  const { open } = context;
  if (open.has($ref)) {
    context.recursive.add($ref);
    return open.get($ref) as Answer;
  }
  open.set(
    $ref,
    lazy(() => answer),
  );
  const answer: Answer = answerFor(definitionOf($ref, context), path, context);
  open.delete($ref);
  return answer;
}

function shapeOf(schema: RequestSchema, path: string, context: Context): Answer {
  const { type, $ref, anyOf: options } = schema;
  const refusal = schema[REFUSAL] ?? schema[NOT_JSON];
  if (refusal) return stop(path, refusal);
  if ($ref) return asReference($ref, path, context);
  if ("const" in schema || schema.enum) return asConstants(schema.enum ?? [schema.const]);
  const branches = options ?? (schema.oneOf as JsonSchema[] | undefined);
  if (branches && !schema.properties) return asUnion(branches, path, context);
  if (type === "object") return asObject(schema, path, context);
  if (type === "array" && (schema.prefixItems || schema.maxItems === 0)) return asTuple(schema, path, context);
  if (type === "array") return array(answerFor(schema.items || {}, `${path}[]`, context));
  if (type === "integer") return number.describe({ type } as Annotations);
  if (type !== undefined) return { string, number, boolean }[type] ?? nil;
  if (!isUnknown(schema))
    return stop(path, isNothing(schema) ? "no JSON passes it" : "its parts cannot be merged into one shape");
  // Nothing reads it.
  return schema[UNTYPED] ? stop(path, schema[UNTYPED]) : nil;
}

function takesNull(schema: RequestSchema, context: Context, seen: readonly string[] = []): boolean {
  const { $ref, type, anyOf: options } = schema;
  if (schema[TIMES_AS_TEXT]) return false;
  if ($ref === undefined)
    return (
      type === "null" || isUnknown(schema) || (options?.some((option) => takesNull(option, context, seen)) ?? false)
    );
  return !seen.includes($ref) && takesNull(definitionOf($ref, context), context, [...seen, $ref]);
}

function presenceOf(schema: JsonSchema, isRequired: boolean, context: Context): Presence {
  if (isRequired) return undefined;
  return takesNull(schema, context) ? "optional" : "nullish";
}

function answerFor(source: JsonSchema, path: string, context: Context): Answer {
  // An email address is a string with two forms, of which the first will do.
  const { anyOf: forms, ...common } = source;
  const schema: RequestSchema = source.type === "string" && forms ? { ...forms[0], ...common } : source;
  let answer = shapeOf(schema, path, context);
  const annotations = annotationsFor(schema, schema.type !== "object" && !schema.prefixItems && schema.maxItems !== 0);
  // Nothing may stand beside a reference.
  if (Object.keys(annotations).length > 0 && !context.recursive.has(schema.$ref as string))
    answer = answer.describe(annotations);
  for (let times = schema[TIMES_AS_TEXT] ?? 0; times > 0; times--)
    answer = answer.map((value) => JSON.stringify(value));
  return answer;
}

/** The root must be an object, so any other value goes under the key `value`. */
export function rootAnswerFor(root: JsonSchema, definitions: Definitions): Answer {
  const context: Context = { definitions, open: new Map(), recursive: new Set() };
  const document = expand(root);
  const answer = answerFor(document, "", context);
  const isObject =
    document.type === "object" && document.properties !== undefined && !("const" in document || document.enum);
  return isObject ? answer : closed([["value", answer]]).map(({ value }) => value);
}
