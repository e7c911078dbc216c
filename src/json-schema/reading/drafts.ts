import { clip, printable } from "../../support/text.ts";
import type { Fields } from "../../support/values.ts";
import { isObject, mapValues } from "../../support/values.ts";

export type Draft = "draft-2020-12" | "draft-07" | "openapi-3.0";

export function refuseKeyword(keyword: string, place: string, cause: string): never {
  throw new TypeError(`emu: fromJsonSchema cannot honour ${keyword} at ${printable(clip(place, 200))}: ${cause}`);
}

export function draftOf({ $schema }: Fields, usual: Draft, place: string): Draft {
  if ($schema === undefined) return usual;
  if (/^https?:\/\/json-schema\.org\/draft-07\/schema#?$/.test(`${$schema}`)) return "draft-07";
  if (
    /^https?:\/\/(json-schema\.org\/draft\/2020-12\/schema|spec\.openapis\.org\/oas\/3\.1\/dialect\/base)#?$/.test(
      `${$schema}`,
    )
  )
    return "draft-2020-12";
  return refuseKeyword("$schema", place, "only drafts 7 and 2020-12 are known");
}

/** To the older drafts these are words without a meaning. */
const NEWER = /^(prefixItems|unevaluated\w+|dependent\w+|m..Contains|\$anchor|\$dynamic\w+)$/;

function fromOpenApi({ nullable, ...schema }: Fields): Fields {
  if (nullable === true && schema.type !== undefined) schema.type = [schema.type, "null"].flat();
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const)
    if (typeof schema[flag] === "boolean") schema[flag] = schema[flag] ? schema[bound] : undefined;
  return schema;
}

/** One schema in the words of 2020-12. Those inside it stay as they are. */
export function modernized(source: Fields, draft: Draft): Fields {
  if (draft === "draft-2020-12") return source;
  // Whatever stands beside a `$ref` is ignored, though other references may lead into it.
  const isKept = (keyword: string) =>
    source.$ref === undefined ? !NEWER.test(keyword) : /^(\$ref|\$defs|definitions)$/.test(keyword);
  const { additionalItems, ...schema } = Object.fromEntries(
    Object.entries(source).filter(([keyword]) => isKept(keyword)),
  );
  if (Array.isArray(schema.items)) Object.assign(schema, { prefixItems: schema.items, items: additionalItems });
  if (typeof schema.$id === "string" && /#./.test(schema.$id)) {
    const [address, $anchor] = schema.$id.split("#");
    Object.assign(schema, { $id: address || undefined, $anchor });
  }
  return draft === "openapi-3.0" ? fromOpenApi(schema) : schema;
}

const HOLDS_BY_NAME = /^(properties|patternProperties|dependentSchemas|dependencies|\$defs|definitions)$/;
const HOLDS =
  /^(allOf|anyOf|oneOf|not|if|then|else|contains|items|prefixItems|propertyNames|additionalProperties|unevaluated\w+)$/;

/** A copy with each schema directly inside it changed. `step` leads there in a pointer. */
export function withSubschemas(schema: Fields, change: (inner: Fields, step: string) => unknown): Fields {
  const visit = (value: unknown, step: string): unknown => {
    if (Array.isArray(value)) return value.map((item, index) => visit(item, `${step}/${index}`));
    return isObject(value) ? change(value, step) : value;
  };
  return mapValues(schema, (value, keyword) => {
    if (HOLDS_BY_NAME.test(keyword) && isObject(value))
      return mapValues(value, (inner, name) => visit(inner, `${keyword}/${name}`));
    return HOLDS.test(keyword) ? visit(value, keyword) : value;
  });
}
