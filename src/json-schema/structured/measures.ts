import type { JsonSchema } from "../types.ts";

// Counts what providers limit, in a finished 2020-12 document. A definition counts once, however often it is used.

export type Measure =
  "properties" | "depth" | "characters" | "enumValues" | "largeEnumCharacters" | "unions" | "cycles" | "requiredCycles";

interface Document {
  readonly root: JsonSchema;
  readonly definitions: ReadonlyMap<string, JsonSchema>;
  /** Every schema that is written in it. */
  readonly all: readonly JsonSchema[];
}

const LARGE_ENUM = 250;

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);
const largest = (counts: readonly number[]): number => counts.reduce((most, count) => Math.max(most, count), 0);
const lengthOf = (values: readonly unknown[]): number => sum(values.map((value) => `${value}`.length));
const keysOf = ({ properties = {} }: JsonSchema): string[] => Object.keys(properties);

function partsOf(schema: JsonSchema, keys: readonly string[] = keysOf(schema)): JsonSchema[] {
  const { properties = {}, anyOf = [], items } = schema;
  return [...keys.map((key) => properties[key] as JsonSchema), ...anyOf, ...(items ? [items] : [])];
}

const withAllInside = (schema: JsonSchema): JsonSchema[] => [schema, ...partsOf(schema).flatMap(withAllInside)];

/** The most objects on one way down, and how often a way comes back to where it has been. */
function walk({ root, definitions }: Document, requiredOnly = false): { depth: number; cycles: number } {
  /** Holds `undefined` for a definition that is being walked. */
  const depths = new Map<string, number | undefined>();
  let cycles = 0;
  const follow = (name: string): number => {
    if (!depths.has(name)) depths.set(name, undefined).set(name, depthOf(definitions.get(name) as JsonSchema));
    if (depths.get(name) === undefined) cycles++;
    return depths.get(name) ?? 0;
  };
  const depthOf = (schema: JsonSchema): number => {
    if (schema.$ref) return follow(schema.$ref.split("/")[2] as string);
    const parts = partsOf(schema, requiredOnly ? (schema.required ?? []) : undefined);
    return Number(schema.type === "object") + largest(parts.map(depthOf));
  };
  const depth = depthOf(root);
  for (const name of definitions.keys()) follow(name);
  return { depth, cycles };
}

/** A union inside a union is the same parameter. */
function countUnions({ all }: Document): number {
  const branches = new Set(all.flatMap(({ anyOf = [] }) => anyOf));
  return all.filter((schema) => schema.anyOf && !branches.has(schema)).length;
}

function countCharacters({ all, definitions }: Document): number {
  const own = all.map((schema) => lengthOf([...keysOf(schema), ...(schema.enum ?? [schema.const ?? ""])]));
  return sum(own) + lengthOf([...definitions.keys()]);
}

interface Gauge {
  readonly count: (document: Document) => number;
  readonly unit: string;
  readonly remedy?: string;
}

const NAME_THE_REPEATED = "a decoder with an id counts once";

const GAUGES: Readonly<Record<Measure, Gauge>> = {
  properties: {
    count: ({ all }) => all.flatMap(keysOf).length,
    unit: "object properties",
    remedy: NAME_THE_REPEATED,
  },
  depth: { count: (document) => walk(document).depth, unit: "levels of nesting" },
  characters: { count: countCharacters, unit: "characters in names and constants" },
  enumValues: {
    count: ({ all }) => sum(all.map((schema) => schema.enum?.length ?? 0)),
    unit: "enum values",
    remedy: NAME_THE_REPEATED,
  },
  largeEnumCharacters: {
    count: ({ all }) =>
      largest(
        all.map(({ type, enum: values = [] }) =>
          type === "string" && values.length > LARGE_ENUM ? lengthOf(values) : 0,
        ),
      ),
    unit: "characters in an enum of over 250 values",
  },
  unions: { count: countUnions, unit: "unions", remedy: "each optional or nullable key is one" },
  cycles: { count: (document) => walk(document).cycles, unit: "recursion" },
  requiredCycles: {
    count: (document) => walk(document, true).cycles,
    unit: "recursion through required keys",
    remedy: "make the key optional, or give it a default",
  },
};

export function refuseSize(provider: string, measure: Measure, limit: number, count: number | "more"): never {
  const { unit, remedy } = GAUGES[measure];
  const cause = limit === 0 ? `it takes no ${unit}` : `its limit is ${limit} ${unit}, and the schema has ${count}`;
  throw new TypeError(`emu: structuredOutput cannot ask ${provider}: ${cause}${remedy ? `; ${remedy}` : ""}`);
}

export function requireWithin(limits: Partial<Record<Measure, number>>, root: JsonSchema, provider: string): void {
  const definitions = new Map(Object.entries((root.$defs ?? {}) as Record<string, JsonSchema>));
  const document = { root, definitions, all: [root, ...definitions.values()].flatMap(withAllInside) };
  for (const [measure, limit] of Object.entries(limits) as [Measure, number][]) {
    const count = GAUGES[measure].count(document);
    if (count > limit) refuseSize(provider, measure, limit, count);
  }
}
