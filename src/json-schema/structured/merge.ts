import { equalsConstant } from "../../support/equality.ts";
import { readKey, typeName } from "../../support/values.ts";
import { ANNOTATION, anyOf, expand, isNothing, isUnknown, NOTHING } from "../algebra.ts";
import { intersect } from "../intersect.ts";
import { DEFINITION, type Definitions, type JsonSchema } from "../types.ts";
import { LIMITS_OF_TYPE } from "./annotations.ts";
import { excluding, hasType } from "./exclude.ts";
import { REFUSAL, type RequestSchema } from "./request.ts";

// A strict mode takes one shape, or a choice of whole shapes. This turns a schema that is made of parts into those:
// `{ properties: A, oneOf: [B, C] }` becomes `{ anyOf: [A with B, A with C] }`.

/** One way to satisfy a schema: all of `parts`, and none of `rivals`. */
interface Way {
  readonly parts: readonly JsonSchema[];
  readonly rivals: readonly JsonSchema[];
}

/** Each union among the parts multiplies the ways. */
const MAX_WAYS = 1024;

/** Merging opens definitions, and what it finds in them may need merging in turn, without end. */
const MAX_KEYS_JOINED = 300_000;

/** What all the merges for one decoder share. */
export interface Merger {
  readonly definitions: Definitions;
  keysJoined: number;
}

class Unmergeable extends Error {}

const branchesOf = (schema: JsonSchema): readonly JsonSchema[] => [
  ...(schema.anyOf ?? []),
  ...((schema.oneOf ?? []) as JsonSchema[]),
];

const keysOf = ({ properties = {}, required = [] }: JsonSchema): string[] => [...Object.keys(properties), ...required];

/** The type that a schema without one is about: "object" for `{ required: ["a"] }`. */
function impliedType(schema: JsonSchema): string | undefined {
  if (schema.properties || schema.required || schema.additionalProperties || schema.patternProperties) return "object";
  if (schema.items || schema.prefixItems) return "array";
  const types = new Set(schema.enum?.map(typeName));
  if (schema.enum) return types.size === 1 ? [...types][0] : undefined;
  const keywords = Object.keys(schema);
  return Object.entries(LIMITS_OF_TYPE).find(([, limits]) => keywords.some((keyword) => limits.test(keyword)))?.[0];
}

/** Spells out what `patternProperties` and `unevaluatedProperties` mean for these keys, since `intersect` knows neither. */
function withPlainKeys(source: JsonSchema, keys: readonly string[]): JsonSchema {
  const { patternProperties = {}, unevaluatedProperties: others, unevaluatedItems: _, ...part } = source;
  if (others !== undefined) part.additionalProperties ??= others === true ? {} : (others as JsonSchema | false);
  for (const [pattern, rule] of Object.entries(patternProperties as Record<string, JsonSchema | boolean>)) {
    for (const key of keys.filter((name) => matches(pattern, name))) {
      const own = (readKey(part.properties ?? {}, key) ?? {}) as JsonSchema;
      part.properties = { ...part.properties, [key]: intersect(own, rule === true ? {} : rule || NOTHING) };
    }
  }
  return part;
}

function matches(pattern: string, key: string): boolean {
  try {
    return new RegExp(pattern, "u").test(key);
  } catch {
    // `\_` is a pattern only without the flag.
    return new RegExp(pattern).test(key);
  }
}

/** The schemas that hold only for some values, as `then` does. */
function conditionalsOf({ then, else: otherwise, dependentSchemas = {} }: JsonSchema): JsonSchema[] {
  return [then, otherwise, ...Object.values(dependentSchemas as object)].filter((part) => typeof part === "object");
}

/** Adds each key that an answer may need, but that `properties` lacks. */
function withNeededKeys(shape: JsonSchema): JsonSchema {
  const { properties = {}, required = [], additionalProperties: others = {} } = shape;
  const conditionals = [shape, ...(shape.allOf ?? [])].flatMap(conditionalsOf).map(expand);
  const declaredFor = (key: string) =>
    conditionals.flatMap((part) => (readKey(part.properties ?? {}, key) ?? []) as JsonSchema[]);
  const ownOf = (key: string) => (readKey(properties, key) ?? (others || NOTHING)) as JsonSchema;
  const sometimes = conditionals.flatMap((part) => Object.keys(part.properties ?? {}));
  const added = [
    // Any value will do, and text is the likeliest.
    ...required
      .filter((key) => !Object.hasOwn(properties, key))
      .map((key) => [key, isUnknown(ownOf(key)) ? { type: "string" } : ownOf(key)]),
    ...sometimes.filter((key) => isUnknown(ownOf(key))).map((key) => [key, anyOf(declaredFor(key))]),
  ];
  return added.length > 0 ? { ...shape, properties: { ...properties, ...Object.fromEntries(added) } } : shape;
}

/** All parts as one schema. */
function join(parts: readonly JsonSchema[]): JsonSchema {
  const type = parts.find((part) => part.type)?.type ?? parts.map(impliedType).find(Boolean);
  if (type === undefined) return Object.assign({}, ...parts);
  const keys = [...new Set(parts.flatMap(keysOf))];
  const joined = parts.map((part) => ({ type, ...withPlainKeys(part, keys) })).reduce<JsonSchema>(intersect, {});
  // Merging gives a record an empty `properties`, which would make it an object with no keys.
  const { properties: _, ...record } = joined;
  const shape = parts.some((part) => part.properties) || keys.length > 0 ? joined : record;
  const constants = shape.enum?.filter((constant) => hasType(constant, shape.type));
  return constants ? (constants.length > 0 ? { ...shape, enum: constants } : NOTHING) : shape;
}

function shapeFor({ parts, rivals }: Way): JsonSchema {
  const joined = join(parts);
  const shape = rivals.reduce(excluding, joined.type === "object" ? withNeededKeys(joined) : joined);
  const lacksKey = shape.type === "object" && shape.required?.some((key) => isNothing(shape.properties?.[key] ?? {}));
  return lacksKey ? NOTHING : shape;
}

/** A union that stood twice would multiply its ways by themselves. */
function withoutRepeats(allOf: readonly JsonSchema[]): JsonSchema[] {
  const parts = allOf.flatMap((part): JsonSchema[] =>
    Object.keys(part).join() === "allOf" ? withoutRepeats(part.allOf ?? []) : [part],
  );
  return [...new Map(parts.map((part) => [JSON.stringify(part), part] as const)).values()];
}

function waysOf(schema: JsonSchema, merger: Merger, followed: readonly string[] = []): Way[] {
  const { $ref, [DEFINITION]: _, allOf = [], anyOf: some, oneOf, ...own } = schema;
  if (isNothing(own)) return [];
  if ($ref && followed.includes($ref)) throw new Unmergeable("it is one of its own parts");
  const inner = (part: JsonSchema) => waysOf(part, merger, $ref ? [...followed, $ref] : followed);
  const asRivals = (ways: readonly Way[]) => ways.map(({ parts }) => rivalOf(parts));
  const choices = [...($ref ? [merger.definitions.get($ref) ?? {}] : []), ...withoutRepeats(allOf)].map(inner);
  if (some) choices.push(some.flatMap(inner));
  if (oneOf) {
    const branches = (oneOf as JsonSchema[]).map(inner);
    const rivals = branches.map(asRivals);
    choices.push(
      branches.flatMap((ways, index) => {
        const others = rivals.filter((_rival, other) => other !== index).flat();
        return ways.map((way) => ({ parts: way.parts, rivals: [...way.rivals, ...others] }));
      }),
    );
  }
  // It sees the keys of all the parts, and an answer has no others.
  if (choices.length > 0) delete own.unevaluatedProperties;
  const first: Way = { parts: [own], rivals: own.not ? asRivals(inner(own.not as JsonSchema)) : [] };
  const ways = choices.reduce(combinations, [first]);
  for (const { parts } of ways) merger.keysJoined += parts.length * (1 + parts.flatMap(keysOf).length);
  if (merger.keysJoined > MAX_KEYS_JOINED) throw new Unmergeable("its parts are too many to merge");
  return ways;
}

/** As `join`, but a lone part gets no type: `{ minimum: 1 }` accepts any string. */
function rivalOf(parts: readonly JsonSchema[]): JsonSchema {
  const telling = parts.filter((part) => !isUnknown(part));
  return telling.length === 1 ? (telling[0] as JsonSchema) : join(telling);
}

function combinations(firsts: Way[], seconds: Way[]): Way[] {
  if (firsts.length * seconds.length > Math.max(MAX_WAYS, firsts.length, seconds.length))
    throw new Unmergeable(`its parts make over ${MAX_WAYS} shapes`);
  return firsts.flatMap((a) =>
    seconds.map((b) => ({ parts: [...a.parts, ...b.parts], rivals: [...a.rivals, ...b.rivals] })),
  );
}

const asJson = (schema: JsonSchema): unknown => JSON.parse(JSON.stringify({ required: [], ...schema }));

/** The shapes, of which one that is just a named branch goes back to being a reference. */
function shapesOf(schema: JsonSchema, merger: Merger): JsonSchema[] {
  const all = (source: JsonSchema) => waysOf(source, merger).map(shapeFor);
  const named = [...branchesOf(schema), ...(schema.allOf ?? [])]
    .filter((part) => part.$ref)
    .map((part) => ({ part, shapes: all(part).map(asJson) }));
  return all(schema)
    .filter((shape) => !isNothing(shape))
    .map((shape) => {
      const json = named.length > 0 && [asJson(shape)];
      return named.find(({ shapes }) => equalsConstant(shapes, json))?.part ?? shape;
    });
}

/** Whether the branches only choose among the object's own keys, as in "`a` or `b` is required". */
function choosesAmongOwnKeys(schema: JsonSchema): boolean {
  const isOwn = (key: string) => !isUnknown((readKey(schema.properties ?? {}, key) ?? {}) as JsonSchema);
  const isPlain = (branch: JsonSchema) =>
    !branch.$ref && !branch.allOf && branchesOf(branch).length === 0 && branch.additionalProperties === undefined;
  const branches = branchesOf(schema).map(expand);
  return (
    schema.type === "object" &&
    schema.properties !== undefined &&
    branches.length > 0 &&
    branches.every((branch) => isPlain(branch) && keysOf(branch).every(isOwn))
  );
}

/** Whether it is one shape or a plain choice already. */
export function isWhole(schema: JsonSchema): boolean {
  const keywords = Object.keys(schema).filter((keyword) => schema[keyword] !== undefined && !ANNOTATION.test(keyword));
  if (schema.$ref || keywords.length === 0 || isNothing(schema) || keywords.join() === "anyOf") return true;
  if (keywords.join() === "oneOf" && branchesOf(schema).every((branch) => branch.enum)) return true;
  const hasParts = keywords.some((keyword) =>
    /^(a..Of|oneOf|not|if|dependentSchemas|patternProperties)$/.test(keyword),
  );
  const lacksKey =
    schema.type === "object" && schema.required?.some((key) => !Object.hasOwn(schema.properties ?? {}, key));
  const hasOddConstant = schema.enum?.some((constant) => !hasType(constant, schema.type));
  return !hasParts && !lacksKey && !hasOddConstant && (schema.type !== undefined || schema.enum !== undefined);
}

/**
 * The schema as one shape, or an `anyOf` of shapes. Unless `splitsObjects`, an object whose branches only choose among its
 * own keys stays one object, and keeps them for its description.
 */
export function merged(schema: RequestSchema, merger: Merger, splitsObjects: boolean): RequestSchema {
  const { anyOf: some, oneOf, ...common } = schema;
  const staysOne = !splitsObjects && choosesAmongOwnKeys(schema);
  // What is said about the whole is said once, and not in each shape.
  const notes: RequestSchema = { ...schema };
  const body: JsonSchema = {};
  for (const [keyword, value] of Object.entries(staysOne ? common : schema)) {
    if (ANNOTATION.test(keyword)) continue;
    if (value !== undefined) body[keyword] = value;
    delete notes[keyword];
  }
  try {
    const shapes = shapesOf(body, merger);
    if (shapes.length > 1) return { ...notes, anyOf: shapes, oneOf: undefined };
    return { ...(shapes[0] ?? NOTHING), ...notes };
  } catch (error) {
    if (!(error instanceof Unmergeable)) throw error;
    return { [REFUSAL]: error.message };
  }
}
