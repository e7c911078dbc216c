import fc from "fast-check";
import { constant, LENGTH_CHECKS, matchOf, type Recipe, scalar, someOf } from "./arbitrary-leaves.ts";
import { type Dice, KEYS, merged, type Sample } from "./arbitrary-values.ts";

export type Recipes = fc.Arbitrary<Recipe>;
type Field = readonly [key: string, recipe: Recipe];

const MAX_RECURSIONS = 6;

export const key = fc.constantFrom(...KEYS);
export const quote = (text: string): string => JSON.stringify(text);

export function compose(source: string, parts: readonly Recipe[], sample: Sample): Recipe {
  return { source, sample, isOpen: parts.some((part) => part.isOpen) };
}

export const withMethod = (recipe: Recipe, call: string): Recipe => ({ ...recipe, source: `${recipe.source}.${call}` });
export const anyOneOf = (parts: readonly Recipe[]) => (dice: Dice) => dice.pick(parts).sample(dice);
export const allOf = (parts: readonly Recipe[]) => (dice: Dice) =>
  parts.map((part) => part.sample(dice)).reduce(merged, undefined);

const listed = (parts: readonly Recipe[]) => parts.map((part) => part.source).join(", ");
const shapeOf = (fields: readonly Field[]) =>
  `{ ${fields.map(([name, { source }]) => `[${quote(name)}]: ${source}`).join(", ")} }`;
const recipesOf = (fields: readonly Field[]) => fields.map(([, recipe]) => recipe);

export const fieldsOf = (part: Recipes, minLength = 0) =>
  fc.uniqueArray(fc.tuple(key, part), { minLength, maxLength: 3, selector: ([name]) => name });

export const self: Recipe = { source: "self", isOpen: true, sample: (dice) => dice.recur(dice) };

/** Binds `self`, if the recipe mentions it. */
export function closed(body: Recipe): Recipe {
  if (!body.isOpen) return body;
  const sample: Sample = (dice) => {
    const outer = dice.recur;
    let left = MAX_RECURSIONS;
    dice.recur = () => (left-- > 0 ? body.sample(dice) : dice.pick([undefined, null, []]));
    const value = body.sample(dice);
    dice.recur = outer;
    return value;
  };
  return { source: `recursive((self) => ${body.source})`, sample };
}

export function objectOf(fields: readonly Field[], maker = "object"): Recipe {
  return compose(`emu.${maker}(${shapeOf(fields)})`, recipesOf(fields), (dice) => {
    const entries = fields.map(([name, recipe]) => [name, recipe.sample(dice)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined || dice.below(4) === 0));
  });
}

export function keyOf([name, recipe]: Field, maker = "fromKey"): Recipe {
  return { ...objectOf([[name, recipe]]), source: `emu.${maker}(${quote(name)}, ${recipe.source})` };
}

export function indexOf(index: number, recipe: Recipe): Recipe {
  return compose(`emu.atIndex(${index}, ${recipe.source})`, [recipe], (dice) => dice.some(() => recipe.sample(dice)));
}

export function objects(part: Recipes): Recipes {
  const maker = fc.constantFrom("object", "object", "strictObject", "looseObject");
  return fc.tuple(fieldsOf(part), maker, fc.nat(17)).map(([fields, name, variant]) => {
    const whole = objectOf(fields, name);
    const named = fields.slice(0, 1).map(([first]) => `, ${quote(first)}`);
    const derived = [
      `pick(${whole.source}${named})`,
      `omit(${whole.source}${named})`,
      `partial(${whole.source})`,
      `partial(${whole.source}${named})`,
      `required(${whole.source}${named})`,
      `strictObject(${whole.source})`,
      `extend(${whole.source}, { b: emu.number.optional() })`,
      `looseObject(${whole.source}, emu.number)`,
    ];
    return derived[variant] ? { ...whole, source: `emu.${derived[variant]}` } : whole;
  });
}

/** Decoders whose parts read something smaller than the input, so that `self` may stand there. */
export function containers(part: Recipes, entryKey: Recipes): Recipes {
  const array = part.map((item) =>
    compose(`emu.array(${item.source})`, [item], (dice) => dice.some(() => item.sample(dice))),
  );
  return fc.oneof(
    { weight: 4, arbitrary: objects(part) },
    array,
    fc.tuple(array, someOf(LENGTH_CHECKS)).map(([recipe, checks]) => withMethod(recipe, `check(${checks})`)),
    fc
      .array(part, { maxLength: 3 })
      .map((items) => compose(`emu.tuple(${listed(items)})`, items, (dice) => items.map((item) => item.sample(dice)))),
    fc
      .tuple(part, part, fc.constantFrom("rest", "exactOptional"))
      .map(([first, more, maker]) =>
        compose(`emu.tuple(${first.source}, emu.${maker}(${more.source}))`, [first, more], (dice) => [
          first.sample(dice),
          ...dice.some(() => more.sample(dice)),
        ]),
      ),
    part.map((item) => objectOf([["a", { ...item, source: `emu.exactOptional(${item.source})` }]])),
    fc.tuple(fc.constantFrom("record", "record", "mapOf"), entryKey, part).map(([maker, name, item]) =>
      compose(`emu.${maker}(${listed([name, item])})`, [item], (dice) => {
        const entries = dice.some(() => [name.sample(dice), item.sample(dice)] as const);
        return maker === "mapOf" && dice.below(3) === 0 ? new Map(entries) : Object.fromEntries(entries);
      }),
    ),
    fc
      .tuple(key, part, fc.constantFrom("fromKey", "fromKeyOrNil"))
      .map(([name, item, maker]) => keyOf([name, item], maker)),
    fc.tuple(key, key, part).map(([outer, inner, item]) => ({
      ...keyOf([outer, keyOf([inner, item])]),
      source: `emu.at(${quote(outer)}, ${quote(inner)}, ${item.source})`,
    })),
    fc.tuple(fc.nat(2), part).map(([index, item]) => indexOf(index, item)),
  );
}

const unionOf = (branches: readonly Recipe[]) =>
  compose(`emu.oneOf(${listed(branches)})`, branches, anyOneOf(branches));

export function unions(whole: Recipes, part: Recipes, decorated: (base: Recipes) => Recipes): Recipes {
  const tag = fc.array(scalar, { minLength: 1, maxLength: 2 }).map(matchOf);
  const tagged = (name: string) => {
    const branch = fc
      .tuple(fc.oneof({ weight: 5, arbitrary: tag }, decorated(tag)), fieldsOf(part))
      .map(([match, fields]) =>
        objectOf([...fields.filter(([other]) => other !== name), [name, match] as const].reverse()),
      );
    return fc.array(fc.oneof({ weight: 6, arbitrary: branch }, decorated(branch), whole), {
      minLength: 2,
      maxLength: 4,
    });
  };
  return fc.oneof(
    fc.array(whole, { minLength: 1, maxLength: 3 }).map(unionOf),
    fc.tuple(whole, whole).map((pair) => compose(`${pair[0].source}.or(${pair[1].source})`, pair, anyOneOf(pair))),
    fc.array(fc.oneof(tag, decorated(tag)), { minLength: 2, maxLength: 4 }).map(unionOf),
    { weight: 2, arbitrary: fc.oneof(...["type", "type", '"\\\n', "__proto__"].map(tagged)).map(unionOf) },
  );
}

/** Decoders that hand one input to several others. */
export function joins(whole: Recipes, part: Recipes): Recipes {
  const keyReader = fc.tuple(key, part).map((field) => keyOf(field));
  const reader = fc.oneof({ weight: 3, arbitrary: keyReader }, whole, objects(part));
  return fc.oneof(
    fc
      .array(reader, { minLength: 1, maxLength: 3 })
      .map((parts) => compose(`emu.mapN(${listed(parts)}, spy((...values) => values))`, parts, allOf(parts))),
    fc.tuple(objects(part), objects(part)).map((pair) => compose(`emu.allOf(${listed(pair)})`, pair, allOf(pair))),
    fc
      .tuple(key, objects(part), objects(part))
      .map(([name, ...sides]) => sides.map((side) => keyOf([name, side])))
      .map((pair) => compose(`emu.allOf(${listed(pair)})`, pair, allOf(pair))),
    fieldsOf(reader).map((fields) =>
      compose(`emu.combine(${shapeOf(fields)})`, recipesOf(fields), allOf(recipesOf(fields))),
    ),
    fc
      .tuple(fc.oneof(keyReader, objects(part)), reader)
      .map((pair) => compose(`${pair[0].source}.andThen(${pair[1].source})`, pair, allOf(pair))),
    fc
      .tuple(objects(part), key, reader)
      .map(([base, name, next]) =>
        compose(`${base.source}.assign(${quote(name)}, ${next.source})`, [base, next], allOf([base, next])),
      ),
  );
}

/** Methods that refuse nothing themselves. */
export function harmlessMethods(base: Recipes): Recipes {
  const widened =
    (call: string, ...extras: unknown[]) =>
    (recipe: Recipe) => ({
      ...withMethod(recipe, call),
      sample: (dice: Dice) => (dice.below(3) === 0 ? dice.pick(extras) : recipe.sample(dice)),
    });
  const plain = (call: string) => (recipe: Recipe) => withMethod(recipe, call);
  const change = fc.oneof(
    fc.constantFrom(
      widened("optional()", undefined),
      widened("nullable()", null),
      widened("nullish()", null, undefined),
    ),
    constant.chain(([source]) =>
      fc.constantFrom(
        widened(`default(${source})`, undefined),
        widened(`default(spy(() => (${source}) ?? null))`, undefined),
        plain(`to(${source})`),
        widened(`catch(${source})`, undefined),
      ),
    ),
    fc.constantFrom(
      plain("map(spy((value) => [value]))"),
      plain("map(spy((value) => value))"),
      plain('mapError("reworded")'),
      plain('mapError(spy((issue) => issue.path.join() + "!"))'),
      plain('describe("some words")'),
      plain('describe({ id: "A/b c", title: "Named", examples: [1, 2n], deprecated: true })'),
      plain("brand()"),
      plain("with({ maxIssues: 2 })"),
      (recipe: Recipe) => ({ ...recipe, source: `emu.lazy(spy(() => ${recipe.source}))` }),
    ),
  );
  return fc.tuple(base, change).map(([recipe, apply]) => apply(recipe));
}
