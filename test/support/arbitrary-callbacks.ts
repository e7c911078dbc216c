import fc from "fast-check";
import {
  allOf,
  anyOneOf,
  compose,
  fieldsOf,
  indexOf,
  key,
  objectOf,
  quote,
  type Recipes,
  withMethod,
} from "./arbitrary-composites.ts";
import { NUMBER_CHECKS, someOf, TEXT_CHECKS } from "./arbitrary-leaves.ts";
import { asJson } from "./arbitrary-values.ts";

const PREDICATES = ["spy(() => true)", "spy((value) => value !== 1)", 'spy((value) => Boolean(value) || "falsy")'];

export function asyncChecks(base: Recipes): Recipes {
  const call = fc.constantFrom(...PREDICATES, 'spy(async () => "taken")', "spy(async () => true)");
  return fc.tuple(base, call).map(([recipe, check]) => withMethod(recipe, `checkAsync(${check})`));
}

/** Methods that may refuse a value for a reason that JSON Schema cannot always give. */
export function refusingMethods(base: Recipes): Recipes {
  const call = fc.oneof(
    someOf([...TEXT_CHECKS, ...NUMBER_CHECKS]).map((checks) => `check(${checks})`),
    someOf([...PREDICATES, "emu.nonEmpty()"]).map((checks) => `check(${checks})`),
    fc.constant('tryMap(spy((value) => value.length), "has no length")'),
    fc.constant('mapResult(spy((value) => (value ? emu.ok([value]) : emu.err({ message: "falsy", path: ["x"] }))))'),
    fc.constant("catch(spy((issues) => issues.length > 0))"),
  );
  return fc.tuple(base, call).map(([recipe, method]) => withMethod(recipe, method));
}

/** Composites in which a callback or a coercion decides what is accepted. */
export function looseComposites(whole: Recipes, part: Recipes): Recipes {
  const pair = fc.tuple(whole, whole);
  return fc.oneof(
    pair.map((both) => compose(`${both[0].source}.pipe(${both[1].source})`, both, anyOneOf(both))),
    pair.map((both) => compose(`${both[0].source}.andThen(${both[1].source})`, both, allOf(both))),
    pair.map((both) => compose(`${both[0].source}.andThen(spy(() => ${both[1].source}))`, both, allOf(both))),
    pair.map((both) => compose(`${both[0].source}.orElse(spy(() => ${both[1].source}))`, both, anyOneOf(both))),
    fc.tuple(key, whole).map(([name, next]) => ({
      ...next,
      source: `emu.succeed({ a: 1 }).assign(${quote(name)}, spy(() => ${next.source}))`,
    })),
    fc
      .tuple(fieldsOf(part, 1), fc.constantFrom("object", "strictObject"), fc.boolean())
      .map(([fields, maker, verdict]) => {
        const keys = fields.slice(0, 2).map(([name]) => quote(name));
        return withMethod(objectOf(fields, maker), `rule([${keys}], spy(() => ${verdict}))`);
      }),
    part.map((item) => indexOf(-1, item)),
    fc
      .tuple(
        part,
        fc.constantFrom("array($, { skipInvalid: true })", "array($, { skipInvalid: spy(() => {}) })", "setOf($)"),
      )
      .map(([item, call]) =>
        compose(`emu.${call.replace("$", () => item.source)}`, [item], (dice) => dice.some(() => item.sample(dice))),
      ),
    part.map((item) => ({
      ...objectOf([["a", item]]),
      source: `emu.record(emu.string, ${item.source}, { skipInvalid: true })`,
    })),
    whole.map((item) => ({ ...item, source: `emu.defaultInput(${item.source}, {})` })),
    whole.map((item) =>
      compose(`emu.list(${item.source})`, [item], (dice) => {
        const items = dice.some(() => item.sample(dice));
        return dice.pick([items, items[0], { ...items }]);
      }),
    ),
    whole.map((item) =>
      compose(`emu.json(${item.source})`, [item], (dice) => JSON.stringify(asJson(item.sample(dice)))),
    ),
  );
}

export function forms(part: Recipes): Recipes {
  return fc.tuple(fieldsOf(part), fc.constantFrom("params", "formData")).map(([fields, maker]) => {
    const { source, sample, ...rest } = objectOf(fields);
    return {
      ...rest,
      source: `emu.${maker}(${source})`,
      sample: (dice) =>
        dice.below(3) === 0
          ? dice.pick(["a=1&b[]=x", "a.b=&c=on", "a=1&a[b]=2", "a=&b&c=1", "a[]=&a[]=1&b[x]="])
          : sample(dice),
    };
  });
}
