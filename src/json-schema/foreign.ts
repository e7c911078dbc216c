import type { NodeOf } from "../nodes/node.ts";
import { isReference, mapValues, readKey } from "../support/values.ts";
import { ANNOTATION, anyOf, hasLogic, isSameJsonText, NOTHING, seesSiblings, stepsOfPointer } from "./algebra.ts";
import { intersect } from "./intersect.ts";
import { mapSubschemas } from "./publish.ts";
import type { JsonSchema, SchemaWriter } from "./types.ts";

/** Keywords that mean something only at the root of a document, or that would start a new one. */
const OF_A_DOCUMENT = /^(\$schema|\$?id|\$(anchor|dynamicAnchor)|\$defs|definitions)$/;

/** What an OpenAPI 3.0 schema may hold, and what `dialects.ts` translates for it. */
export const FOR_OPENAPI =
  /^(\$ref|type|enum|const|format|pattern|multipleOf|(min|max)(imum|Length|Items|Properties)|exclusiveM..imum|(all|any|one)Of|not|items|(prefix|unique)Items|properties|additionalProperties|required|title|description|examples?|deprecated|default|(read|write)Only|discriminator|externalDocs|xml|x-.*)$/;

/** The names that Zod and Valibot make up for a definition that has none. */
const MADE_UP_NAME = /^(__schema)?\d+$/;

function keeping(schema: JsonSchema, keeps: (keyword: string) => boolean): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => keeps(keyword)));
}

/** Whether a keyword has a say in the verdict, and no form in the target. */
function isLost(keyword: string, target: string): boolean {
  if (/^\$(dynamic|recursive)Ref$/.test(keyword)) return true;
  if (target === "draft-07") return /^(unevaluated|m..Contains)/.test(keyword);
  return target === "openapi-3.0" && /^(unevaluated|dependen|contains|if$|p\w+(Properties|Names|Items))/.test(keyword);
}

/** The first object at any depth that passes the test. */
export function findInside(value: unknown, test: (inner: JsonSchema) => unknown): unknown {
  if (!isReference(value)) return undefined;
  return test(value as JsonSchema)
    ? value
    : Object.values(value)
        .map((inner) => findInside(inner, test))
        .find(Boolean);
}

function losesMeaning(schema: JsonSchema, target: string): boolean {
  return Object.keys(schema).some((keyword) => isLost(keyword, target));
}

/** Leaves out what the target lacks, so that the schema only ever gets looser. */
function withoutUnusable(source: JsonSchema, target: string, isLossy: unknown): JsonSchema {
  const schema = keeping(source, (keyword) => !OF_A_DOCUMENT.test(keyword) && !isLost(keyword, target));
  // Under `not`, `if` and `oneOf`, a looser part can make a stricter whole: `{ not: {} }` refuses everything.
  const isLooser = (part: unknown) => isLossy && findInside(part, (inner) => inner.$ref || losesMeaning(inner, target));
  const dropped = [
    isLooser(schema.not) && "not",
    isLooser(schema.if) && ["if", "then", "else"],
    source.minContains === 0 && target === "draft-07" && "contains",
    // Without `patternProperties`, the keys that it allowed would count as additional.
    source.patternProperties && target === "openapi-3.0" && "additionalProperties",
  ].flat();
  if (isLooser(schema.oneOf)) {
    schema.allOf = [...(schema.allOf ?? []), { anyOf: schema.oneOf as JsonSchema[] }];
    dropped.push("oneOf");
  }
  return keeping(
    schema,
    (keyword) => !dropped.includes(keyword) && (target !== "openapi-3.0" || FOR_OPENAPI.test(keyword)),
  );
}

/** Spells a schema as emu's own are: one `type` at most, `enum` for `const`, and objects for `true` and `false`. */
function respell({ const: constant, ...schema }: JsonSchema): JsonSchema {
  const asObject = (inner: JsonSchema | boolean) => (inner === true ? {} : inner || NOTHING);
  for (const keyword of ["anyOf", "allOf", "oneOf", "prefixItems"]) {
    if (schema[keyword]) schema[keyword] = (schema[keyword] as JsonSchema[]).map(asObject);
  }
  for (const keyword of ["items", "additionalProperties"]) if (schema[keyword] === true) schema[keyword] = {};
  if (schema.properties) schema.properties = mapValues(schema.properties, asObject);
  if (constant !== undefined) schema.enum = (schema.enum ?? [constant]).filter((one) => isSameJsonText(one, constant));
  if (schema.enum?.length === 0) return NOTHING;
  if (!Array.isArray(schema.type)) return schema;
  const rules = keeping(schema, (keyword) => !ANNOTATION.test(keyword));
  const options = schema.type.map((type: string) => {
    if (type !== "null" || hasLogic(rules)) return { ...rules, type };
    return (schema.enum?.includes(null) ?? true) ? { type } : NOTHING;
  });
  return { ...anyOf(options), ...keeping(schema, (keyword) => ANNOTATION.test(keyword)) };
}

/** Makes another library's 2020-12 document a part of the one being written, references included. */
function adopt(document: JsonSchema, writer: SchemaWriter): JsonSchema {
  const isLossy = findInside(document, (inner) => losesMeaning(inner, writer.target));
  const follow = (pointer: string): JsonSchema => {
    const steps = stepsOfPointer(decodeURIComponent(pointer));
    const target = /^#[^/]/.test(pointer)
      ? findInside(document, (inner) => inner.$anchor === pointer.slice(1))
      : steps.reduce<unknown>((parent, step) => readKey(Object(parent), step), document);
    if (!pointer.startsWith("#") || !isReference(target)) return target === false ? NOTHING : {};
    const [section, name = ""] = steps;
    const id = section === "$defs" && steps.length === 2 && !MADE_UP_NAME.test(name) ? name : undefined;
    return writer.share(target, () => convert(target as JsonSchema), id);
  };
  const convert = (source: JsonSchema): JsonSchema => {
    const { $ref, ...schema } = mapSubschemas(withoutUnusable(source, writer.target, isLossy), convert);
    if ($ref === undefined) return respell(schema);
    if (seesSiblings(schema)) return respell({ ...schema, allOf: [follow($ref), ...(schema.allOf ?? [])] });
    return intersect(follow($ref), respell(schema));
  };
  return follow("#");
}

/** What `fromJsonSchema` has in place of another library's schema. It brings its own code, which other bundles lack. */
export interface SelfWriting {
  readonly writeWith?: (writer: SchemaWriter) => JsonSchema;
}

export function foreignSchema({ parts: foreign }: NodeOf<"from">, writer: SchemaWriter): JsonSchema {
  const { writeWith } = foreign as SelfWriting;
  if (writeWith) return writeWith(writer);
  try {
    const { side, libraryOptions } = writer;
    const schema =
      foreign.jsonSchema?.[side]({ target: "draft-2020-12", ...(libraryOptions && { libraryOptions }) }) ?? {};
    // The round trip throws here, and not for the whole document, if the schema holds what JSON cannot.
    return adopt(JSON.parse(JSON.stringify(schema)), writer);
  } catch {
    // Zod and Valibot throw for what they cannot describe, such as the output of a transform.
    return {};
  }
}
