import { mapValues } from "../../support/values.ts";
import { anyOf, isUnknown, NOTHING } from "../algebra.ts";
import { FOR_OPENAPI, findInside } from "../foreign.ts";
import { mapSubschemas } from "../publish.ts";
import type { JsonSchema } from "../types.ts";
import { type Definition, definitionAt, subschemasOf, withAllOf, without } from "./definitions.ts";
import { respelled } from "./spelling.ts";

// Draft 7 and OpenAPI 3.0 lack some keywords. Each is said with others where that is possible, and else left out.

const LACKED_BY_DRAFT_07 = ["unevaluatedProperties", "unevaluatedItems", "minContains", "maxContains"];
const LACKED_BY_OPENAPI = [...LACKED_BY_DRAFT_07, "patternProperties", "propertyNames", "prefixItems"];

/** The schema and those that it applies to the same value: the ones that must pass, or with `all` every one that may. */
function onSameValue(schema: JsonSchema, definitions: readonly Definition[], which: "sure" | "all"): JsonSchema[] {
  const found = new Set([schema]);
  for (const one of found) {
    const optional = [one.anyOf, one.oneOf, one.if, one.then, one.else, Object.values(one.dependentSchemas ?? {})];
    const parts = [
      one.$ref && definitionAt(definitions, one.$ref).schema,
      one.allOf,
      ...(which === "all" ? optional : []),
    ];
    for (const part of parts.flat()) if (part) found.add(part as JsonSchema);
  }
  return [...found];
}

/** `additionalProperties` or `items` in place of `unevaluated…`, where it does not depend on the value what is evaluated. */
function withoutUnevaluated(source: JsonSchema, definitions: readonly Definition[]): JsonSchema {
  let schema = source;
  for (const [keyword, rest, listing] of [
    ["unevaluatedProperties", "additionalProperties", ["properties", "patternProperties"]],
    ["unevaluatedItems", "items", ["prefixItems"]],
  ] as const) {
    const others = source[keyword] as JsonSchema | false | undefined;
    if (others === undefined) continue;
    const [sure = [], all = []] = (["sure", "all"] as const).map((which) => onSameValue(source, definitions, which));
    const takesRest = (one: JsonSchema) => rest in one || (one !== source && keyword in one);
    const keysIn = (schemas: JsonSchema[], list: string) =>
      new Set(schemas.flatMap((one) => Object.keys(one[list] ?? {})));
    if ((others && isUnknown(others)) || sure.some(takesRest)) schema = without(schema, keyword);
    else if (
      !all.some((one) => takesRest(one) || (rest === "items" && "contains" in one)) &&
      listing.every((list) => keysIn(all, list).size === keysIn(sure, list).size)
    ) {
      schema = { ...without(schema, keyword), [rest]: others };
      for (const list of listing) {
        const listed = {
          ...Object.fromEntries([...keysIn(sure, list)].map((key) => [key, {}])),
          ...(source[list] as object),
        };
        if (Object.keys(listed).length > 0)
          schema = { ...schema, [list]: rest === "items" ? Object.values(listed) : listed };
      }
    }
  }
  return schema;
}

/** Without a `minContains` of 0 or 1, which needs no keyword. */
function withPlainContains(schema: JsonSchema): JsonSchema {
  if (schema.minContains === 0) return without(schema, "contains", "minContains");
  return schema.minContains === 1 ? without(schema, "minContains") : schema;
}

/** Conditions, dependencies and `contains` by means of `anyOf` and `not`. */
function withPlainLogic(source: JsonSchema, definitions: Definition[]): JsonSchema {
  const { if: condition, then, else: otherwise, contains, dependentRequired, dependentSchemas, ...schema } = source;
  // Conditions inside conditions would double at each level.
  const isNested = then && otherwise && findInside(condition, (inner) => "if" in inner);
  const test = isNested
    ? { $ref: `${definitions.push({ name: "Condition", schema: condition as JsonSchema }) - 1}` }
    : condition;
  const demands = [
    ...Object.entries(mapValues({ ...(dependentRequired as JsonSchema) }, (required) => ({ required }))),
    ...Object.entries(dependentSchemas ?? {}),
  ];
  const parts = [
    then && { anyOf: [{ not: test }, then] },
    otherwise && { anyOf: [test, otherwise] },
    contains && { not: { type: "array", items: { not: contains } } },
    ...demands.map(([key, demand]) => ({ anyOf: [{ not: { type: "object", required: [key] } }, demand] })),
  ];
  return withAllOf(schema, parts.filter(Boolean) as JsonSchema[]);
}

/** Without the keywords on keys that every key satisfies. */
function withoutIdleKeywords(schema: JsonSchema): JsonSchema {
  const { type = "string", ...onNames } = (schema.propertyNames ?? {}) as JsonSchema;
  const named = type === "string" && isUnknown(onNames) ? without(schema, "propertyNames") : schema;
  return Object.keys(schema.patternProperties ?? {}).length > 0 ? named : without(named, "patternProperties");
}

/** Tells the schemas that have one of the keywords, or hold or refer to one that does. */
function usersOf(keywords: readonly string[], definitions: readonly Definition[]): Set<JsonSchema> {
  const users = new Set<JsonSchema>();
  const holders = new Map<JsonSchema, JsonSchema[]>(definitions.map(({ schema }) => [schema, []]));
  for (const [schema] of holders) {
    if (keywords.some((keyword) => keyword in schema)) users.add(schema);
    const referred = schema.$ref === undefined ? [] : [definitionAt(definitions, schema.$ref).schema];
    for (const inner of [...subschemasOf(schema), ...referred])
      if (!holders.get(inner)?.push(schema)) holders.set(inner, [schema]);
  }
  for (const user of users) for (const holder of holders.get(user) ?? []) users.add(holder);
  return users;
}

/** What OpenAPI 3.0 can say of a schema: no positions, no patterns for keys, and no words of its own. */
function forOpenApi({ prefixItems, patternProperties, ...schema }: JsonSchema): JsonSchema {
  if (schema.items === false) {
    schema.maxItems = Math.min(prefixItems?.length ?? 0, (schema.maxItems as number | undefined) ?? Number.MAX_VALUE);
    schema.items = NOTHING;
  }
  if (prefixItems) {
    const isClosed = (schema.maxItems as number) <= prefixItems.length;
    schema.items = anyOf(isClosed ? prefixItems : [...prefixItems, schema.items ?? {}]);
  }
  // The keys that a pattern allowed now count as additional.
  if (patternProperties && "additionalProperties" in schema)
    schema.additionalProperties = anyOf([...Object.values(patternProperties), schema.additionalProperties || NOTHING]);
  return without(schema, ...Object.keys(schema).filter((keyword) => !FOR_OPENAPI.test(keyword)));
}

/** The definitions with only keywords that the target has. They accept at least what they did. */
export function forTarget(originals: readonly Definition[], target: string): Definition[] {
  const [isModern, isOpenApi] = [target === "draft-2020-12", target === "openapi-3.0"];
  const definitions = originals.map((definition) => ({ ...definition }));
  const translate = (source: JsonSchema): JsonSchema => {
    const schema = respelled(isModern ? source : withPlainContains(withoutUnevaluated(source, originals)), isOpenApi);
    return mapSubschemas(isOpenApi ? withPlainLogic(withoutIdleKeywords(schema), definitions) : schema, translate);
  };
  for (const definition of definitions) definition.schema = translate(definition.schema);
  if (isModern) return definitions;

  const lacked = isOpenApi ? LACKED_BY_OPENAPI : LACKED_BY_DRAFT_07;
  const looser = usersOf(lacked, definitions);
  const loosen = (source: JsonSchema): JsonSchema => {
    let schema = without(source, ...LACKED_BY_DRAFT_07);
    // Under `not`, `if` and `oneOf`, a looser part can make a stricter whole: `{ not: {} }` refuses everything.
    if (looser.has(schema.not as JsonSchema)) schema = without(schema, "not");
    if (looser.has(schema.if as JsonSchema)) schema = without(schema, "if", "then", "else");
    const branches = schema.oneOf as JsonSchema[] | undefined;
    if (branches?.some((branch) => looser.has(branch))) {
      schema = without(schema, "oneOf");
      schema = schema.anyOf
        ? withAllOf(schema, [{ anyOf: branches }])
        : respelled({ ...schema, anyOf: branches }, isOpenApi);
    }
    schema = mapSubschemas(schema, loosen);
    return isOpenApi ? forOpenApi(schema) : schema;
  };
  return definitions.map(({ name, schema }) => ({ name, schema: loosen(schema) }));
}
