import { equalsConstant } from "../../support/equality.ts";
import { isStackOverflow } from "../../support/stack.ts";
import type { Fields } from "../../support/values.ts";
import { isJson, isObject, isReference, mapValues } from "../../support/values.ts";
import { distinct, NOTHING } from "../algebra.ts";
import { findInside } from "../foreign.ts";
import type { JsonSchema } from "../types.ts";
import { withAllOf } from "./definitions.ts";
import { openApiVersionOf } from "./meta-schemas.ts";

// The reader forgives what does not change a verdict, such as `required: ["a", "a"]`. A meta-schema does not.

/** What belongs to a document, and what had no say in the dialect that was read but has one in another. */
const LEFT_OUT =
  /^(\$(schema|id|anchor|dynamic\w+|recursive\w+|vocabulary|defs|async)|id|definitions|components|nullable|additionalItems)$/;

/** The rest of an OpenAPI or Swagger document that is read as `{ ...document, $ref }`. */
const OF_AN_API =
  /^(openapi|swagger|jsonSchemaDialect|info|servers|host|basePath|schemes|consumes|produces|paths|webhooks|parameters|responses|security\w*|tags)$/;

const HOLDS_ONE = /^(not|if|then|else|contains|propertyNames)$/;
const HOLDS_SEVERAL = /^(allOf|anyOf|oneOf|prefixItems)$/;
const HOLDS_BY_NAME = /^(properties|patternProperties|dependentSchemas)$/;
/** Here `false` stays, as the usual way to close an object or an array. */
const HOLDS_THE_REST = /^(additionalProperties|items|unevaluated(Items|Properties))$/;
const HOLDS_VALUES = /^(const|enum|default|examples?)$/;

function isData(value: unknown): boolean {
  try {
    return isJson(value);
  } catch (error) {
    // It holds itself, as where references were resolved in place.
    if (isStackOverflow(error)) return false;
    throw error;
  }
}

/** Whether a keyword that holds no schema of its own can be written as it is. */
function isWritable(keyword: string, value: unknown): boolean {
  if (!isData(value)) return false;
  if (/^(title|description|format|\$comment|content(MediaType|Encoding))$/.test(keyword))
    return typeof value === "string";
  if (/^(deprecated|readOnly|writeOnly)$/.test(keyword)) return typeof value === "boolean";
  if (keyword === "examples") return Array.isArray(value);
  if (keyword === "discriminator") return typeof (value as Fields).propertyName === "string";
  if (keyword === "externalDocs") return typeof (value as Fields).url === "string";
  if (keyword === "xml") return isObject(value);
  if (HOLDS_VALUES.test(keyword)) return true;
  // The writer takes an object under such a name for a schema.
  if (/^\w+(Items|Properties|Names|Schema)$/.test(keyword) && [value].flat().some(isReference)) return false;
  return !findInside(value, (inner) => ["$ref", "$id", "$anchor"].some((key) => key in inner));
}

function asObject(schema: unknown): unknown {
  return schema === true ? {} : schema || { not: {} };
}

/** The value of a keyword as it is written, or `undefined` to leave it out. */
function tidiedValue(keyword: string, value: unknown): unknown {
  if (LEFT_OUT.test(keyword) || value === undefined || (value === null && !HOLDS_VALUES.test(keyword)))
    return undefined;
  if (HOLDS_ONE.test(keyword)) return asObject(value);
  if (HOLDS_THE_REST.test(keyword)) return value && asObject(value);
  if (HOLDS_SEVERAL.test(keyword))
    return (value as unknown[]).length > 0 ? (value as unknown[]).map(asObject) : undefined;
  if (HOLDS_BY_NAME.test(keyword)) return mapValues(value as Fields, asObject);
  if (keyword === "enum") return distinct((value as unknown[]).filter(isData));
  if (keyword === "required") return distinct(value as unknown[]);
  if (keyword === "dependentRequired") return mapValues(value as Fields, (names) => distinct(names as unknown[]));
  return isWritable(keyword, value) ? value : undefined;
}

/** Whether a keyword lacks the one that it belongs to. Then it was never read, and may hold anything. */
function isOrphan(keyword: string, schema: Fields): boolean {
  if (keyword === "then" || keyword === "else") return schema.if === undefined;
  return /^m..Contains$/.test(keyword) && schema.contains === undefined;
}

/** `dependencies` as the two keywords that took its place. */
function splitDependencies(dependencies: Fields): JsonSchema {
  const split: Record<string, Fields> = {};
  for (const [key, demand] of Object.entries(dependencies)) {
    const keyword = Array.isArray(demand) ? "dependentRequired" : "dependentSchemas";
    split[keyword] = { ...split[keyword], [key]: demand };
  }
  return split;
}

/** One schema with `enum` for `const`, objects for `true` and `false`, and nothing that a meta-schema refuses. */
export function tidied({ dependencies, const: constant, example, ...source }: Fields): JsonSchema {
  if (example !== undefined) source.examples ??= [example];
  // As where a flag made the bound exclusive.
  if (source.minimum === source.exclusiveMinimum) source.minimum = undefined;
  if (source.maximum === source.exclusiveMaximum) source.maximum = undefined;
  if (constant !== undefined) {
    const isAllowed = (source.enum as unknown[] | undefined)?.some((one) => equalsConstant(constant, one)) ?? true;
    source.enum = isAllowed ? [constant] : [];
  }
  let schema: JsonSchema = source;
  if (isObject(dependencies)) {
    const split = splitDependencies(dependencies);
    schema = source.dependentRequired || source.dependentSchemas ? withAllOf(source, [split]) : { ...source, ...split };
  }
  const isApi = openApiVersionOf(source) !== undefined;
  const entries = Object.entries(schema)
    .filter(([keyword]) => !isOrphan(keyword, schema) && !(isApi && OF_AN_API.test(keyword)))
    .map(([keyword, value]) => [keyword, tidiedValue(keyword, value)]);
  const kept: JsonSchema = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  return kept.enum?.length === 0 ? NOTHING : kept;
}
