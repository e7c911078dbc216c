import type { NodeOf } from "../nodes/node.ts";
import { readKey } from "../support/values.ts";
import { ANNOTATION, anyOf, NOTHING } from "./algebra.ts";
import { intersect } from "./intersect.ts";
import { mapSubschemas } from "./publish.ts";
import type { JsonSchema, SchemaWriter } from "./types.ts";

/** Keywords that mean something only at the root of a document, or that would start a new one. */
const OF_A_DOCUMENT = /^(\$schema|\$?id|\$defs|definitions)$/;

/** What an OpenAPI 3.0 schema may hold, and what `dialects.ts` translates for it. */
const FOR_OPENAPI =
  /^(\$ref|type|enum|const|format|pattern|multipleOf|(min|max)(imum|Length|Items|Properties)|exclusiveM..imum|(all|any|one)Of|not|items|(prefix|unique)Items|properties|additionalProperties|required|title|description|examples?|deprecated|default|(read|write)Only|discriminator|externalDocs|xml|x-.*)$/;

/** The names that Zod and Valibot make up for a definition that has none. */
const MADE_UP_NAME = /^(__schema)?\d+$/;

function keeping(schema: JsonSchema, keeps: (keyword: string) => boolean): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => keeps(keyword)));
}

function withoutUnusable(schema: JsonSchema, target: string): JsonSchema {
  if (target !== "openapi-3.0") return keeping(schema, (keyword) => !OF_A_DOCUMENT.test(keyword));
  // Without `patternProperties`, the keys that it allowed would count as additional.
  const lost = schema.patternProperties && "additionalProperties";
  return keeping(schema, (keyword) => FOR_OPENAPI.test(keyword) && keyword !== lost);
}

/** Spells a schema as emu's own are: one `type` at most, `enum` for `const`, and objects for `true` and `false`. */
function respell({ const: constant, ...schema }: JsonSchema): JsonSchema {
  const asObject = (inner: JsonSchema | boolean) => (inner === true ? {} : inner || NOTHING);
  for (const keyword of ["anyOf", "allOf", "oneOf", "prefixItems"]) {
    if (schema[keyword]) schema[keyword] = (schema[keyword] as JsonSchema[]).map(asObject);
  }
  for (const keyword of ["items", "additionalProperties"]) if (schema[keyword] === true) schema[keyword] = {};
  for (const [key, inner] of Object.entries(schema.properties ?? {})) {
    if (typeof inner === "boolean") schema.properties = { ...schema.properties, [key]: asObject(inner) };
  }
  if (constant !== undefined) schema.enum = [constant];
  if (!Array.isArray(schema.type)) return schema;
  const rules = keeping(schema, (keyword) => !ANNOTATION.test(keyword));
  const options = schema.type.map((type: string) => (type === "null" ? { type } : { ...rules, type }));
  return { ...anyOf(options), ...keeping(schema, (keyword) => ANNOTATION.test(keyword)) };
}

function stepsOf(pointer: string): string[] {
  const steps = decodeURIComponent(pointer).split("/").slice(1);
  return steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** Makes another library's 2020-12 document a part of the one being written, references included. */
function adopt(document: JsonSchema, writer: SchemaWriter): JsonSchema {
  const follow = (pointer: string): JsonSchema => {
    const steps = stepsOf(pointer);
    const target = steps.reduce<unknown>((parent, step) => readKey(Object(parent), step), document);
    if (!/^#(\/|$)/.test(pointer) || typeof target !== "object" || target === null) return {};
    const [section, name = ""] = steps;
    const id = section === "$defs" && steps.length === 2 && !MADE_UP_NAME.test(name) ? name : undefined;
    return writer.share(target, () => convert(target as JsonSchema), id);
  };
  const convert = (source: JsonSchema): JsonSchema => {
    const { $ref, ...schema } = mapSubschemas(withoutUnusable(source, writer.target), convert);
    return $ref === undefined ? respell(schema) : intersect(follow($ref), respell(schema));
  };
  return follow("#");
}

export function foreignSchema({ parts: foreign }: NodeOf<"from">, writer: SchemaWriter): JsonSchema {
  try {
    const schema = foreign.jsonSchema?.[writer.side]({ target: "draft-2020-12" }) ?? {};
    // The round trip throws here, and not for the whole document, if the schema holds what JSON cannot.
    return adopt(JSON.parse(JSON.stringify(schema)), writer);
  } catch {
    // Zod and Valibot throw for what they cannot describe, such as the output of a transform.
    return {};
  }
}
