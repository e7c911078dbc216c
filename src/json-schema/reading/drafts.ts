import { clip, printable } from "../../support/text.ts";
import type { Fields } from "../../support/values.ts";
import { isObject, mapValues } from "../../support/values.ts";

/** The rules by which a schema is read. */
export interface Draft {
  readonly name: DraftName;
  /** The keywords of other drafts, which have no meaning in this one. */
  readonly ignored?: RegExp | undefined;
  /** Whether its meta-schema makes an assertion of `format`. */
  readonly assertsFormats?: boolean;
}

const SINCE_2020 = "prefixItems|\\$dynamic\\w+";
const SINCE_2019 = `${SINCE_2020}|unevaluated\\w+|dependent\\w+|m..Contains|\\$anchor`;
const SINCE_7 = `${SINCE_2019}|\\$recursive\\w+|if|then|else`;
const SINCE_6 = `${SINCE_7}|const|contains|propertyNames|\\$id`;

const IGNORED = {
  "draft-04": SINCE_6,
  "draft-06": SINCE_7,
  "draft-07": `${SINCE_2019}|\\$recursive\\w+`,
  "draft-2019-09": SINCE_2020,
  "draft-2020-12": "",
  "openapi-3.0": SINCE_2019,
  "openapi-3.1": "",
};

export type DraftName = keyof typeof IGNORED;

export function refuseKeyword(keyword: string, place: string, cause: string): never {
  throw new TypeError(`emu: fromJsonSchema cannot honour ${keyword} at ${printable(clip(place, 200))}: ${cause}`);
}

export function draftNamed(name: string, alsoIgnored: readonly string[] = []): Draft {
  if (!Object.hasOwn(IGNORED, name))
    throw new TypeError(`emu: unknown JSON Schema target ${String(name)}; use ${Object.keys(IGNORED).join(", ")}`);
  const ignored = [IGNORED[name as DraftName], ...alsoIgnored].filter(Boolean).join("|");
  return { name: name as DraftName, ignored: ignored ? new RegExp(`^(?:${ignored})$`) : undefined };
}

/** Draft 4 and OpenAPI 3.0 make a bound exclusive by a flag beside it. */
function withoutFlags(schema: Fields): Fields {
  if (typeof schema.exclusiveMinimum === "boolean")
    schema.exclusiveMinimum = schema.exclusiveMinimum ? schema.minimum : undefined;
  if (typeof schema.exclusiveMaximum === "boolean")
    schema.exclusiveMaximum = schema.exclusiveMaximum ? schema.maximum : undefined;
  return schema;
}

function fromOpenApi({ nullable, ...schema }: Fields): Fields {
  if (nullable === true && schema.type !== undefined) schema.type = [schema.type, "null"].flat();
  return withoutFlags(schema);
}

/** `$recursiveAnchor` is a dynamic anchor with the empty name, which is the name in `$dynamicRef: "#"`. */
function from2019({ $recursiveAnchor, $recursiveRef, ...schema }: Fields): Fields {
  if ($recursiveAnchor === true) schema.$dynamicAnchor = "";
  if ($recursiveRef !== undefined) schema[$recursiveRef === "#" ? "$dynamicRef" : "$recursiveRef"] = $recursiveRef;
  return schema;
}

/** Before 2019-09 whatever stands beside a `$ref` is ignored, though other references may lead into it. */
function isBareReference(source: Fields, { name }: Draft): boolean {
  return source.$ref !== undefined && /^(draft-0|openapi-3\.0)/.test(name);
}

/** One schema in the words of 2020-12. Those inside it stay as they are. */
export function modernized(source: Fields, draft: Draft): Fields {
  const { name, ignored } = draft;
  if (ignored === undefined) return source;
  const isBare = isBareReference(source, draft);
  const schema: Fields = {};
  for (const keyword of Object.keys(source)) {
    const isKept = isBare ? /^(\$ref|\$defs|definitions)$/.test(keyword) : !ignored.test(keyword);
    if (isKept && keyword !== "additionalItems" && keyword !== "__proto__") schema[keyword] = source[keyword];
  }
  if (isBare || name === "draft-2020-12" || name === "openapi-3.1") return schema;
  if (Array.isArray(schema.items)) Object.assign(schema, { prefixItems: schema.items, items: source.additionalItems });
  if (name === "draft-2019-09") return from2019(schema);
  if (name === "draft-04" && typeof schema.id === "string") schema.$id = schema.id;
  if (typeof schema.$id === "string" && /#./.test(schema.$id)) {
    const [address, $anchor] = schema.$id.split("#");
    Object.assign(schema, { $id: address || undefined, $anchor });
  }
  if (name === "draft-04") return withoutFlags(schema);
  return name === "openapi-3.0" ? fromOpenApi(schema) : schema;
}

const HOLDS_BY_NAME = /^(properties|patternProperties|dependentSchemas|dependencies|\$defs|definitions)$/;
const HOLDS =
  /^(allOf|anyOf|oneOf|not|if|then|else|contains|items|prefixItems|propertyNames|additionalProperties|unevaluated\w+)$/;

/** A copy with each schema directly inside it changed. `step` leads there in a pointer. */
export function withSubschemas(schema: Fields, change: (inner: Fields, step: string) => unknown): Fields {
  const visit = (value: unknown, step: string): unknown => {
    if (Array.isArray(value))
      return value.map((item, index) => (isObject(item) ? change(item, `${step}/${index}`) : item));
    return isObject(value) ? change(value, step) : value;
  };
  return mapValues(schema, (value, keyword) => {
    if (HOLDS_BY_NAME.test(keyword) && isObject(value))
      return mapValues(value, (inner, name) => visit(inner, `${keyword}/${name}`));
    return HOLDS.test(keyword) ? visit(value, keyword) : value;
  });
}
