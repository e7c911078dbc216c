import type { Dice } from "../support/arbitrary-values.ts";

// Schemas in every dialect, with references of every sort, and values to try on them.

export const DIALECTS = {
  "draft-04": { year: 4, $schema: "http://json-schema.org/draft-04/schema#" },
  "draft-06": { year: 6, $schema: "http://json-schema.org/draft-06/schema#" },
  "draft-07": { year: 7, $schema: "http://json-schema.org/draft-07/schema#" },
  "draft-2019-09": { year: 2019, $schema: "https://json-schema.org/draft/2019-09/schema" },
  "draft-2020-12": { year: 2020, $schema: "https://json-schema.org/draft/2020-12/schema" },
  "openapi-3.0": { year: 0, openapi: "3.0.3" },
  "openapi-3.1": { year: 2020, openapi: "3.1.0" },
};

/** One key is spelled as a keyword. */
const KEYS = ["a", "b", "if"];
const SCALARS = [null, null, true, 0, 1, 2, 2.5, "", "a", "ab", "2024-02-29"];
const TYPES = ["boolean", "integer", "number", "string", "array", "object", "object"];
const OTHER = "https://example.org/other.json";

export function anyValue(dice: Dice, depth = 2) {
  const sort = dice.below(depth > 0 ? 3 : 1);
  if (sort === 0) return dice.pick(SCALARS);
  const members = dice.some(() => anyValue(dice, depth - 1));
  return sort === 1 ? members : Object.fromEntries(members.map((member) => [dice.pick(KEYS), member]));
}

/** `same` are the references that may apply to the same value, which form no circle, and `inner` those for a member. */
function anySchema(dice: Dice, year: number, references: { same: string[]; inner: string[] }, depth: number) {
  if (references.same.length > 0 && dice.below(4) === 0) {
    const beside = year >= 2019 && depth > 0 && dice.below(2) ? keywords(dice, year, references, depth) : {};
    return { ...beside, $ref: dice.pick(references.same) };
  }
  if (year >= 6 && dice.below(15) === 0) return dice.below(3) > 0;
  return keywords(dice, year, references, depth);
}

function keywords(dice: Dice, year: number, references, depth: number) {
  const same = () => anySchema(dice, year, references, depth - 1);
  const member = () => anySchema(dice, year, { ...references, same: references.inner }, depth - 1);
  const memberOrFalse = () => dice.below(2) === 0 && member();
  const named = (make) => Object.fromEntries(dice.some(() => [dice.pick(KEYS), make()]));
  const several = (options) => [...new Set([dice.pick(options), ...dice.some(() => dice.pick(options))])];
  const since = (first: number, ...makers) => (year >= first ? makers : []);
  const type = () => {
    if (year > 0) return { type: dice.below(2) ? dice.pick([...TYPES, "null"]) : several([...TYPES, "null", "null"]) };
    const name = dice.pick(TYPES);
    return { type: name, nullable: dice.below(2) === 0, ...(name === "array" && { items: {} }) };
  };
  const openBound = () => {
    const [bound, flag] = dice.pick([
      ["minimum", "exclusiveMinimum"],
      ["maximum", "exclusiveMaximum"],
    ]);
    return year >= 6 ? { [flag]: dice.below(3) } : { [bound]: dice.below(3), [flag]: dice.below(3) > 0 };
  };
  const flat = [
    type,
    type,
    type,
    openBound,
    () => ({ enum: several([1, 2.5, "a", null, [], { a: 1 }]) }),
    () => ({ [dice.pick(["min", "max"]) + dice.pick(["imum", "Length", "Items", "Properties"])]: dice.below(3) }),
    () => dice.pick([{ pattern: "^.$" }, { uniqueItems: true }, { multipleOf: 2 }, { format: "date" }]),
    () => ({ required: several(KEYS) }),
    () => ({ description: "A note", default: anyValue(dice, 1) }),
    ...since(6, () => ({ const: anyValue(dice, 1) })),
  ];
  const nested = [
    () => ({ properties: named(member) }),
    () => ({ properties: named(member), additionalProperties: memberOrFalse() }),
    () => ({ items: member() }),
    () => ({ [dice.pick(["allOf", "anyOf", "oneOf"])]: [same(), same()] }),
    () => ({ [dice.pick(["allOf", "anyOf", "oneOf"])]: [same(), year > 0 ? { type: "null" } : same()] }),
    () => ({ not: same() }),
    ...since(
      4,
      () => ({ patternProperties: named(member) }),
      () =>
        year >= 2020
          ? { prefixItems: [member()], ...(dice.below(2) && { items: memberOrFalse() }) }
          : { items: [member()], ...(dice.below(2) && { additionalItems: memberOrFalse() }) },
      () =>
        year >= 2019
          ? { dependentRequired: named(() => ["b"]), dependentSchemas: named(same) }
          : { dependencies: named(() => (dice.below(2) ? ["b"] : same())) },
    ),
    ...since(6, () => ({ [dice.pick(["contains", "propertyNames"])]: member() })),
    ...since(7, () => Object.fromEntries(["if", ...several(["then", "else"])].map((keyword) => [keyword, same()]))),
    ...since(
      2019,
      () => ({ contains: member(), [dice.pick(["minContains", "maxContains"])]: dice.below(3) }),
      () => ({ [dice.pick(["unevaluatedProperties", "unevaluatedItems"])]: memberOrFalse() }),
      () => ({
        [dice.pick(["allOf", "anyOf"])]: [{ type: "object", properties: named(member) }, same()],
        unevaluatedProperties: false,
      }),
    ),
  ];
  const makers = depth > 0 ? [...flat, ...nested, ...nested] : flat;
  return Object.assign({}, ...Array.from({ length: 1 + dice.below(3) }, () => dice.pick(makers)()));
}

/** The arguments of `fromJsonSchema`. One definition, whose title is "Unused", is never referred to. */
export function anyDocument(dice: Dice, dialect: keyof typeof DIALECTS) {
  const { year, ...version } = DIALECTS[dialect];
  const isOpenApi = "openapi" in version;
  const section = isOpenApi ? "components/schemas" : year >= 2019 ? "$defs" : "definitions";
  const id = year === 4 ? "id" : "$id";
  const hasIds = year > 0;
  const pointers = [
    `#/${section}/a~1b%20c`,
    `#/${section}/Outer/properties/a`,
    hasIds ? "#anchored" : `#/${section}/Anchored`,
    hasIds ? "https://example.org/own.json" : `#/${section}/Own`,
    OTHER,
    `${OTHER}#/${section}/Anchored`,
  ];
  const at = isOpenApi || dice.below(3) === 0 ? `#/${section}/Root` : undefined;
  const make = (same: string[], inner: string[], depth = 1) => keywords(dice, year, { same, inner }, depth);
  const local = (index: number) => make(pointers.slice(index + 1), [...pointers, at ?? "#"]);
  const inSection = (schemas) => (isOpenApi ? { components: { schemas } } : { [section]: schemas });

  const root = anySchema(dice, year, { same: pointers, inner: [...pointers, at ?? "#"] }, 2);
  const definitions = inSection({
    "a/b c": local(0),
    Outer: { properties: { a: local(1) } },
    Anchored: { ...local(2), ...(hasIds && (year >= 2019 ? { $anchor: "anchored" } : { [id]: "#anchored" })) },
    Own: hasIds ? { [id]: pointers[3], ...make([OTHER], ["#", OTHER]) } : local(3),
    Unused: { title: "Unused" },
    ...(at && { Root: root }),
  });
  // Its definition has the name of one in the first document.
  const other = {
    ...make([`#/${section}/Anchored`], ["#"]),
    ...inSection({ Anchored: make([], ["#"]), Unused: { title: "Unused" } }),
  };
  const schema = { ...version, ...(!at && (typeof root === "boolean" ? { allOf: [root] } : root)), ...definitions };
  return [schema, { at, documents: { [OTHER]: other }, formats: dice.below(2) === 0 }] as const;
}
