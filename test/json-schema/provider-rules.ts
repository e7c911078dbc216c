// What the providers' documentation allows in a strict schema. Each function lists the breaches. The sources are those of
// src/json-schema/structured/providers.ts, with which this shares no code.

// biome-ignore lint/suspicious/noExplicitAny: captured JSON
type Schema = any;

function everySchema(schema: Schema): Schema[] {
  const named = [schema.properties, schema.$defs, schema.definitions].flatMap((group) => Object.values(group ?? {}));
  return [schema, ...[...named, ...(schema.anyOf ?? []), ...[schema.items ?? []].flat()].flatMap(everySchema)];
}

function breaches(root: Schema, keywords: string, more: (schema: Schema) => (string | false)[]): string[] {
  const allowed = `type description title properties required items anyOf enum ${keywords}`.split(" ");
  const found = everySchema(root).flatMap((schema) => [
    ...Object.keys(schema).filter((keyword) => !allowed.includes(keyword)),
    !["type", "anyOf", "$ref", "enum", "const"].some((keyword) => keyword in schema) && "no type",
    schema.anyOf && schema.type && "anyOf beside a type",
    Array.isArray(schema.items) && "positions",
    schema.type === "array" && !schema.items && "no items",
    ...more(schema),
  ]);
  return [...found, root.type !== "object" && "the root is no object"].filter(Boolean);
}

const isOpen = (schema: Schema) =>
  schema.type === "object" && schema.additionalProperties !== false && "an open object";
const FORMATS = "date-time time date duration email hostname ipv4 ipv6 uuid";
const hasOddFormat = ({ format }: Schema, formats = FORMATS) =>
  format && !formats.split(" ").includes(format) && `the format ${format}`;
const crowdsRef = (schema: Schema) => schema.$ref && Object.keys(schema).length > 1 && "more beside a $ref";
const COMMON = "$schema $ref $defs definitions const additionalProperties format pattern minItems";

export const openAi = (root: Schema) =>
  breaches(
    root,
    `${COMMON} maxItems minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum multipleOf`,
    (schema) => [
      isOpen(schema),
      hasOddFormat(schema),
      Object.keys(schema.properties ?? {}).some((key) => !schema.required?.includes(key)) && "an optional key",
      crowdsRef(schema),
    ],
  );

export const anthropic = (root: Schema) =>
  breaches(root, `${COMMON} default`, (schema) => [
    isOpen(schema),
    hasOddFormat(schema, `${FORMATS} uri`),
    schema.enum?.some((value: unknown) => value && typeof value === "object") && "an enum of objects",
    schema.minItems > 1 && "minItems above 1",
    /\(\?<?[=!]|\\[1-9bB]/.test(schema.pattern ?? "") && "a pattern that is too rich",
  ]);

/** For `responseSchema`, a subset of OpenAPI, into which the AI SDK translates. */
export const googleOpenApi = (root: Schema) =>
  breaches(root, "nullable format pattern minLength maxLength minItems maxItems minimum maximum", () => []);

/** For `responseJsonSchema`. Google's SDK knows such a schema by its `$schema`. */
export const google = (root: Schema) =>
  breaches(root, "$schema $defs $ref format minItems maxItems minimum maximum additionalProperties", (schema) => [
    hasOddFormat(schema, "date-time date time"),
    crowdsRef(schema),
    schema.enum?.some((value: unknown) => typeof value !== "string" && typeof value !== "number") &&
      "an enum of another type",
  ]);

const targetOf = (root: Schema, { $ref }: Schema) => (root.$defs ?? root.definitions)[$ref.split("/")[2]];

/** Every way down from `schema`, as far as a schema that it has passed, where it ends in "again". */
function ways(
  root: Schema,
  schema: Schema,
  follows: (parent: Schema, key: string) => boolean,
  above: Schema[] = [],
): Schema[][] {
  if (above.includes(schema)) return [[...above, "again"]];
  const keyed = Object.keys(schema.properties ?? {}).filter((key) => follows(schema, key));
  const below = schema.$ref
    ? [targetOf(root, schema)]
    : [...keyed.map((key) => schema.properties[key]), ...(schema.anyOf ?? []), ...[schema.items ?? []].flat()];
  const way = [...above, schema];
  return below.length > 0 ? below.flatMap((inner) => ways(root, inner, follows, way)) : [way];
}

const recurs = (root: Schema, follows: (parent: Schema, key: string) => boolean) =>
  everySchema(root).some((schema) => ways(root, schema, follows).some((way) => way.at(-1) === "again"));

/** The limits on the whole schema that it is past. */
export const excesses = {
  openai(root: Schema): string[] {
    const all = everySchema(root);
    const keys = all.flatMap((schema) => Object.keys(schema.properties ?? {}));
    const values = all.flatMap((schema) => schema.enum ?? []);
    const texts = [...keys, ...values, ...all.map((schema) => schema.const), ...Object.keys(root.$defs ?? {})];
    const isDeep = (way: Schema[]) => way.at(-1) !== "again" && way.filter(({ type }) => type === "object").length > 10;
    return [
      keys.length > 5000 && "properties",
      values.length > 1000 && "enum values",
      texts.join("").length > 120_000 && "characters",
      all.some((schema) => schema.enum?.length > 250 && schema.enum.join("").length > 15_000) && "a large enum",
      ways(root, root, () => true).some(isDeep) && "nesting",
    ].filter((excess) => excess !== false);
  },
  anthropic(root: Schema): string[] {
    const parameters = everySchema(root).flatMap((schema) => Object.values(schema.properties ?? {}));
    return [
      parameters.filter(({ anyOf }: Schema) => anyOf).length > 16 && "unions",
      recurs(root, () => true) && "recursion",
    ].filter((excess) => excess !== false);
  },
  google: (root: Schema): string[] =>
    recurs(root, (parent, key) => parent.required?.includes(key)) ? ["recursion"] : [],
};

export const PROVIDERS = ["openai", "anthropic", "google"] as const;

/** All that the provider would hold against the schema. */
export const objectionsOf = (provider: (typeof PROVIDERS)[number], root: Schema): string[] => [
  ...{ openai: openAi, anthropic, google }[provider](root),
  ...excesses[provider](root),
];
