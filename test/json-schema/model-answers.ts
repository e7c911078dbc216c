const TEXTS = ["", "a", "ab", "abb", "a.b", "12", "2024-02-29", "192.0.2.1"];

/** An answer of the schema's shape, as a model might give. It may miss a limit, such as a pattern. */
export function answerTo(schema, definitions, dice, depth = 0) {
  const inner = (part) => answerTo(part, definitions, dice, depth + 1);
  if (depth > 12) return null;
  if (schema.$ref) return inner(definitions[schema.$ref.split("/")[2]]);
  if (schema.anyOf) return inner(dice.pick(schema.anyOf));
  if ("const" in schema || schema.enum) return dice.pick(schema.enum ?? [schema.const]);
  if (schema.properties) {
    const sent = Object.entries(schema.properties).filter(([key]) => schema.required?.includes(key) || dice.below(2));
    return Object.fromEntries(sent.map(([key, part]) => [key, inner(part)]));
  }
  if (schema.items) return dice.some(() => inner(schema.items));
  return dice.pick(
    { string: TEXTS, number: [0, 2, 2.5, 7], integer: [0, 2, 4], boolean: [true, false], null: [null] }[schema.type],
  );
}
