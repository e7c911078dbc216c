import { unique } from "../../checks/unique.ts";
import { array } from "../../decoders/arrays.ts";
import { matching } from "../../decoders/constants.ts";
import { strictObject } from "../../decoders/objects.ts";
import { boolean, nil, number, string } from "../../decoders/primitives.ts";
import { oneOf } from "../../decoders/unions.ts";
import type { Decoder } from "../../fluent/decoder-types.ts";
import type { Annotations } from "../../nodes/annotations.ts";
import { clip, formatPath } from "../../support/text.ts";
import type { Fields } from "../../support/values.ts";
import { isReference, setForeignKey, typeName } from "../../support/values.ts";
import { isNothing, isUnknown } from "../algebra.ts";
import type { Definitions, JsonSchema } from "../types.ts";
import { annotationsFor } from "./annotations.ts";
import { type Answer, type Context, createContext, definitionOf, inline, share } from "./context.ts";
import { refuseSize } from "./measures.ts";
import { isWhole, merged } from "./merge.ts";
import { ANY_PROVIDER, type Rules } from "./providers.ts";
import { NOT_JSON, REFUSAL, type RequestSchema, TIMES_AS_TEXT, UNTYPED } from "./request.ts";

// Builds the decoder of a model's answer from the schema of the input. Its own schema is one that strict modes take, and
// its output is that input. It checks shapes alone, and leaves the rest to the decoder that follows.

/** For a key that may be missing, whether `null` stands for that, or is a value in its own right. */
type Presence = "optional" | "nullish" | undefined;

type Field = readonly [key: string, answer: Answer, presence?: Presence];

/** Merging a schema with a part of itself can give a new one at every level. */
const MAX_OPEN_MERGES = 100;

function stop(path: string, cause: string): never {
  throw new TypeError(`emu: structuredOutput cannot ask for ${clip(path, 200) || "the root"}: ${cause}`);
}

function fieldAnswer([, answer, presence]: Field, { keepsOptional }: Rules): Answer {
  if (presence !== "nullish") return presence ? answer.optional() : answer;
  // `not` keeps the `null` out of the schema. It is still read, so that one answer means the same from any provider.
  return keepsOptional ? oneOf(answer, nil.describe({ not: {} } as Annotations)).optional() : answer.nullish();
}

/** Most providers want every key required, so `null` stands for one that is missing, unless it is a value in its own right. */
function closed(fields: readonly Field[], context: Context): Decoder<Fields> {
  const { rules } = context;
  // Objects with no name that repeat one another can make billions, so this cannot wait for the finished schema.
  const { properties: limit = Number.POSITIVE_INFINITY } = rules.limits;
  context.properties += fields.length;
  if (context.properties > 2 * limit) refuseSize(rules.name, "properties", limit, "more");
  const shape = fields.map((field) => [field[0], fieldAnswer(field, rules)]);
  const blanks = fields.filter(([, , presence]) => presence === "nullish").map(([key]) => key);
  return (strictObject(Object.fromEntries(shape)) as Decoder<Fields>)
    .describe((rules.keepsOptional ? {} : { required: fields.map(([key]) => key) }) as Annotations)
    .map((object) => {
      for (const key of blanks) if (object[key] === null) delete object[key];
      return object;
    });
}

function asRecord(schema: JsonSchema, values: JsonSchema, path: string, context: Context): Answer {
  const key = answerFor({ type: "string", ...(schema.propertyNames as JsonSchema) }, path, context);
  const entries = array(
    closed(
      [
        ["key", key],
        ["value", answerFor(values, `${path}[]`, context)],
      ],
      context,
    ),
  );
  return entries.check(unique(({ key: name }: Fields) => name)).map((all) => {
    const record: Fields = {};
    for (const entry of all) setForeignKey(record, entry.key as string, entry.value);
    return record;
  });
}

/** An optional key that nothing reads is not asked for, unless it has a description. */
const asksForSomething = (field: JsonSchema): boolean => Object.values(field).some((value) => value !== undefined);

function passesNothing(source: RequestSchema, context: Context, seen: readonly string[] = []): boolean {
  const schema = wholeOf(source, context);
  const { $ref } = schema;
  if (!$ref || seen.includes($ref)) return isNothing(schema);
  return passesNothing(definitionOf($ref, context), context, [...seen, $ref]);
}

function asObject(schema: JsonSchema, path: string, context: Context): Answer {
  const { properties, required = [], additionalProperties: others } = schema;
  if (properties === undefined && others) return asRecord(schema, others, path, context);
  const fields = Object.entries(properties ?? {}).filter(
    ([key, field]) => required.includes(key) || (!passesNothing(field, context) && asksForSomething(field)),
  );
  return closed(
    fields.map(([key, field]) => [
      key,
      answerFor(field, path + formatPath([key]), context),
      presenceOf(field, required.includes(key), context),
    ]),
    context,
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
  const rest =
    items && !isUnknown(items) && !isNothing(items)
      ? [["rest", array(answerFor(items, `${path}[]`, context))] as const]
      : [];
  return closed([...places, ...rest], context).map(({ rest: more = [], ...placed }) => {
    const given = places.map(([key]) => placed[key]);
    while (given.length > 0 && given.at(-1) === undefined) given.pop();
    return [...given, ...(more as unknown[])];
  });
}

/** `{ enum: ["a"] }` for `{ const: "a" }`. A boolean can be in neither, so the description says which it is. */
function asPlainEnums(constants: readonly unknown[]): Answer {
  const answers = [...new Set(constants.map(typeName))].map((type) => {
    const values = constants.filter((constant) => typeName(constant) === type);
    if (type === "null") return nil;
    return matching<Answer>(values).describe({ [type === "boolean" ? "enum" : "const"]: undefined } as Annotations);
  });
  return answers.length > 1 ? oneOf(...answers) : (answers[0] as Answer);
}

function asConstants(schema: JsonSchema, path: string, { rules, remarks }: Context): Answer {
  const constants = schema.enum ?? [schema.const];
  const choice = rules.hasPlainEnumsOnly ? asPlainEnums : matching<Answer>;
  if (constants.some(isReference))
    return choice(constants.map((constant) => JSON.stringify(constant))).map((text) => JSON.parse(text as string));
  if (rules.hasPlainEnumsOnly && constants.includes(true) !== constants.includes(false))
    remarks.push([path, `enum: ${JSON.stringify(constants)}`]);
  return choice(constants);
}

function asUnion(options: readonly RequestSchema[], path: string, context: Context): Answer {
  const inJson = options.filter((option) => option[NOT_JSON] === undefined && !passesNothing(option, context));
  const answers = (inJson.some(({ type }) => type !== "null") ? inJson : options).map((option) =>
    answerFor(option, path, context),
  );
  const union = oneOf(...answers);
  const [target, ...others] = new Set(answers.map((answer) => context.references.get(answer)));
  if (target !== undefined && others.length === 0) context.references.set(union, target);
  return union;
}

function asReference($ref: string, path: string, context: Context): Answer {
  return share(
    $ref,
    $ref.split("/")[2] as string,
    () => answerFor(definitionOf($ref, context), path, context),
    context,
  );
}

function shapeOf(schema: RequestSchema, path: string, context: Context): Answer {
  const { type, $ref, anyOf: options } = schema;
  const refusal = schema[REFUSAL] ?? schema[NOT_JSON];
  if (refusal) return stop(path, refusal);
  if ($ref) return asReference($ref, path, context);
  if ("const" in schema || schema.enum) return asConstants(schema, path, context);
  const branches = options ?? (schema.oneOf as JsonSchema[] | undefined);
  if (branches && !schema.properties) return asUnion(branches, path, context);
  if (type === "object") return asObject(schema, path, context);
  if (type === "array" && (schema.prefixItems || schema.maxItems === 0)) return asTuple(schema, path, context);
  if (type === "array") return array(answerFor(schema.items || {}, `${path}[]`, context));
  if (type === "integer") return number.describe({ type } as Annotations);
  if (type !== undefined) return { string, number, boolean }[type] ?? nil;
  if (isNothing(schema)) return stop(path, "no JSON passes it");
  if (!isUnknown(schema)) return stop(path, schema[UNTYPED] ?? "its parts cannot be merged into one shape");
  // Nothing reads it.
  return schema[UNTYPED] ? stop(path, schema[UNTYPED]) : nil;
}

function takesNull(source: RequestSchema, context: Context, seen: readonly string[] = []): boolean {
  const schema = wholeOf(source, context);
  const { $ref, type, enum: constants } = schema;
  if (schema[TIMES_AS_TEXT]) return false;
  if ($ref) return !seen.includes($ref) && takesNull(definitionOf($ref, context), context, [...seen, $ref]);
  if (type !== undefined) return type === "null";
  const options = schema.anyOf ?? (schema.oneOf as JsonSchema[] | undefined);
  return options?.some((option) => takesNull(option, context, seen)) ?? constants?.includes(null) ?? isUnknown(schema);
}

function presenceOf(schema: JsonSchema, isRequired: boolean, context: Context): Presence {
  if (isRequired) return undefined;
  return takesNull(schema, context) ? "optional" : "nullish";
}

function wholeOf(source: RequestSchema, context: Context): RequestSchema {
  const { rules, merges } = context;
  // An email address is a string with two forms, of which the first will do.
  const { anyOf: forms, ...common } = source;
  const schema = source.type === "string" && forms?.[0]?.format === "email" ? { ...forms[0], ...common } : source;
  if (isWhole(schema)) return schema;
  const whole = merges.get(source) ?? merged(schema, context, rules !== ANY_PROVIDER);
  merges.set(source, whole);
  return whole;
}

function describedAnswer(schema: RequestSchema, path: string, context: Context): Answer {
  const { rules, remarks, references } = context;
  const earlier = remarks.length;
  let answer = shapeOf(schema, path, context);
  const target = references.get(answer);
  const own = remarks.splice(earlier).map(([at, text]) => (at === path ? text : `${at.slice(path.length)}: ${text}`));
  const annotations = annotationsFor(schema, rules, own);
  const text = annotations.description ?? annotations.title;
  if (target === undefined && Object.keys(annotations).length > 0) answer = answer.describe(annotations);
  else if (text !== undefined) remarks.push([path, text]);
  for (let times = schema[TIMES_AS_TEXT] ?? 0; times > 0; times--)
    answer = answer.map((value) => JSON.stringify(value));
  if (target !== undefined) references.set(answer, target);
  return answer;
}

function answerFor(source: RequestSchema, path: string, context: Context): Answer {
  if (source.$ref && context.inlined.has(source.$ref)) return answerFor(inline(source, context), path, context);
  const whole = wholeOf(source, context);
  if (whole.$ref && !source.$ref) return answerFor(whole, path, context);
  const build = () => describedAnswer(whole, path, context);
  // Merging opens definitions, in which this very schema may come again.
  const key = isWhole(source) ? "" : JSON.stringify(source);
  if (!key.includes('"$ref"') || context.inlined.has(key)) return build();
  if (++context.openMerges > MAX_OPEN_MERGES) stop(path, "its parts cannot be merged into one shape");
  const answer = share(key, "Merged", build, context);
  context.openMerges--;
  return answer;
}

/** The root must be an object, so any other value goes under the key `value`. */
function rootAnswerIn(root: JsonSchema, context: Context): Answer {
  const seen = new Set<string>();
  let document = root;
  // A union stays under `value`, even if only one of its branches can pass.
  let isUnion = false;
  for (;;) {
    isUnion ||= (document.anyOf ?? document.oneOf) !== undefined && !document.properties;
    document = wholeOf(document, context);
    if (!document.$ref || seen.has(document.$ref)) break;
    seen.add(document.$ref);
    document = inline(document, context);
  }
  const answer = describedAnswer(document, "", context);
  const isObject =
    document.type === "object" && document.properties !== undefined && !("const" in document || document.enum);
  return isObject && !isUnion ? answer : closed([["value", answer]], context).map(({ value }) => value);
}

export function rootAnswerFor(root: JsonSchema, definitions: Definitions, rules: Rules): Answer {
  // Only building it shows which definitions have a single use.
  const first = createContext(rules, definitions, []);
  const answer = rootAnswerIn(root, first);
  const usedOnce = [...first.uses].filter(([, count]) => count === 1).map(([$ref]) => $ref);
  return usedOnce.length > 0 ? rootAnswerIn(root, createContext(rules, definitions, usedOnce)) : answer;
}
