// What the providers' documentation allows in a strict schema. Each function lists the breaches.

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
const hasOddFormat = ({ format }: Schema) =>
  format && !/^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/.test(format) && `the format ${format}`;
const COMMON = "$schema $ref $defs definitions const additionalProperties format pattern minItems";

export const openAi = (root: Schema) =>
  breaches(
    root,
    `${COMMON} maxItems minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum multipleOf`,
    (schema) => [
      isOpen(schema),
      hasOddFormat(schema),
      Object.keys(schema.properties ?? {}).some((key) => !schema.required?.includes(key)) && "an optional key",
      schema.$ref && Object.keys(schema).length > 1 && "more beside a $ref",
    ],
  );

export const anthropic = (root: Schema) =>
  breaches(root, `${COMMON} default`, (schema) => [
    isOpen(schema),
    hasOddFormat(schema),
    schema.minItems > 1 && "minItems above 1",
    /\(\?<?[=!]|\\[1-9bB]/.test(schema.pattern ?? "") && "a pattern that is too rich",
  ]);

export const google = (root: Schema) =>
  breaches(root, "nullable format pattern minLength maxLength minItems maxItems minimum maximum", () => []);
