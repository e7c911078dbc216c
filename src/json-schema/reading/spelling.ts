import { typeName } from "../../support/values.ts";
import { ANNOTATION, NOTHING, seesSiblings } from "../algebra.ts";
import type { JsonSchema } from "../types.ts";
import { withAllOf, without } from "./definitions.ts";

// A schema that was read is spelled as emu's own are, so that it joins unions and merges as they do.

const ON_NUMBERS = /^(format|multipleOf|m..imum|exclusiveM..imum)$/;
const KEYWORDS_BY_TYPE: Readonly<Record<string, RegExp>> = {
  integer: ON_NUMBERS,
  number: ON_NUMBERS,
  string: /^(format|pattern|m..Length|content(MediaType|Encoding))$/,
  array: /^(items|(prefix|unique|min|max)Items|contains|m..Contains)$/,
  object: /^(properties|(pattern|additional|min|max)Properties|propertyNames|required|dependent(Required|Schemas))$/,
};

function keywordsOf(schema: JsonSchema, test: (keyword: string) => boolean | undefined): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => test(keyword)));
}

export function rulesOf(schema: JsonSchema): string[] {
  return Object.keys(schema).filter((keyword) => !ANNOTATION.test(keyword));
}

function withAnyOfApart(schema: JsonSchema): JsonSchema {
  return schema.anyOf ? withAllOf(without(schema, "anyOf"), [{ anyOf: schema.anyOf }]) : schema;
}

/** One `type` at most. Several become a union in which each has its own keywords, and `null` always stands alone. */
function withOneType(schema: JsonSchema): JsonSchema {
  const { type: declared, enum: constants } = schema;
  if (declared === undefined) return schema;
  if (typeof declared === "string" && declared !== "null" && !constants?.includes(null)) return schema;
  const options = [...new Set([declared].flat())].flatMap((type): JsonSchema[] => {
    const values = constants?.filter((one) => (type === "integer" ? Number.isInteger(one) : typeName(one) === type));
    if (values?.length === 0) return [];
    const own = keywordsOf(schema, (keyword) => KEYWORDS_BY_TYPE[type]?.test(keyword));
    return [{ type, ...own, ...(values && type !== "null" && { enum: values }) }];
  });
  const isTyped = (keyword: string) => Object.values(KEYWORDS_BY_TYPE).some((keywords) => keywords.test(keyword));
  const shared = keywordsOf(without(schema, "type", "enum"), (keyword) => !isTyped(keyword));
  const [only] = options;
  if (only === undefined) return NOTHING;
  if (options.length > 1) return { anyOf: options, ...withAnyOfApart(shared) };
  return only.type === "null" && rulesOf(shared).length > 0 ? withAllOf(shared, [only]) : { ...only, ...shared };
}

/**
 * Whether the writer would change a verdict by moving what the branches say up beside them. At the root it adds
 * `additionalProperties` to a union of objects, and for OpenAPI it turns a union with `null` into `nullable`.
 */
function needsAnyOfApart(schema: JsonSchema, isOpenApi: boolean): boolean {
  if (seesSiblings(schema)) return schema.type === undefined;
  return isOpenApi && rulesOf(schema).length > 1 && schema.anyOf?.some(({ type }) => type === "null") === true;
}

/** Two schemas of one type are merged keyword by keyword, which would give the `then` of one to the `if` of the other. */
function withGroupsApart(schema: JsonSchema): JsonSchema {
  const isCounted = "minContains" in schema || "maxContains" in schema;
  const isInGroup = (keyword: string) =>
    /^(if|then|else)$/.test(keyword) || (isCounted && /^(c|m..C)ontains$/.test(keyword));
  const groups = keywordsOf(schema, isInGroup);
  const keywords = Object.keys(groups);
  return schema.type && keywords.length > 0 ? withAllOf(without(schema, ...keywords), [groups]) : schema;
}

/** One schema in that spelling. Those inside it stay as they are. */
export function respelled(schema: JsonSchema, isOpenApi: boolean): JsonSchema {
  return withGroupsApart(withOneType(needsAnyOfApart(schema, isOpenApi) ? withAnyOfApart(schema) : schema));
}
