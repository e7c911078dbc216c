import * as emu from "emu-decode";
import fc from "fast-check";
import { asyncChecks, forms, looseComposites, refusingMethods } from "./arbitrary-callbacks.ts";
import {
  closed,
  compose,
  containers,
  harmlessMethods,
  joins,
  type Recipes,
  self,
  unions,
} from "./arbitrary-composites.ts";
import { exactKey, exactLeaf, looseKey, looseLeaf, plainLeaf, type Recipe } from "./arbitrary-leaves.ts";
import { asJson, Dice, damaged } from "./arbitrary-values.ts";

export type { Recipe };

export interface Palette {
  /** Only decoders in which no callback or coercion decides what is accepted. */
  readonly exact?: boolean;
  /** Also `checkAsync`. */
  readonly async?: boolean;
  /** Only inputs that are JSON, and no `params`, whose schema describes its input after nesting. */
  readonly json?: boolean;
  /** How many levels of composites. Default 3. */
  readonly depth?: number;
}

/** A recipe and inputs that fit it or nearly do. fast-check prints it as source to paste into a test. */
export interface Case {
  readonly recipe: Recipe;
  readonly inputs: readonly unknown[];
}

/** One call of a callback: which one, in order of definition, and its arguments. */
export type Call = readonly [callback: number, ...args: unknown[]];

function deeper(below: Recipes, { exact, async, json }: Palette): Recipes {
  const methods = (base: Recipes) =>
    fc.oneof(
      { weight: 3, arbitrary: harmlessMethods(base) },
      { weight: exact ? 0 : 1, arbitrary: refusingMethods(base) },
      { weight: async ? 3 : 0, arbitrary: asyncChecks(base) },
    );
  const whole = fc.oneof({ weight: 3, arbitrary: below }, methods(below), below.map(closed));
  const part = fc.oneof({ weight: 10, arbitrary: whole }, fc.constant(self), methods(fc.constant(self)));
  const piped = fc
    .tuple(plainLeaf, whole)
    .map(([first, next]) => compose(`${first.source}.pipe(${next.source})`, [next], first.sample));
  return fc.oneof(
    { weight: 12, arbitrary: below },
    { weight: 12, arbitrary: containers(part, exact ? exactKey : fc.oneof(exactKey, looseKey)) },
    { weight: 6, arbitrary: unions(whole, part, methods) },
    { weight: 5, arbitrary: joins(whole, part) },
    { weight: 4, arbitrary: methods(whole) },
    { weight: 1, arbitrary: piped },
    { weight: exact ? 0 : 6, arbitrary: looseComposites(whole, part) },
    { weight: exact || json ? 0 : 1, arbitrary: forms(part) },
  );
}

/** Decoders of every kind and method, as source. */
export function recipes(palette: Palette = {}): fc.Arbitrary<Recipe> {
  let level = palette.exact ? exactLeaf : fc.oneof({ weight: 3, arbitrary: exactLeaf }, looseLeaf);
  for (let depth = palette.depth ?? 3; depth > 0; depth--) level = deeper(level, palette);
  return level.map(closed).map((recipe) => ({ ...recipe, [fc.toStringMethod]: () => recipe.source }));
}

/** An input that is meant to fit the recipe, or one with up to three faults. */
function inputFor(recipe: Recipe, seed: number): unknown {
  const dice = new Dice(seed);
  let input = recipe.sample(dice);
  for (let faults = dice.pick([0, 0, 0, 1, 1, 3]); faults > 0; faults--) input = damaged(input, dice);
  return input;
}

export function cases(palette: Palette = {}, inputsEach = 8): fc.Arbitrary<Case> {
  const seeds = fc.array(fc.noShrink(fc.noBias(fc.integer())), { minLength: inputsEach, maxLength: inputsEach });
  return fc.tuple(recipes(palette), seeds).map(([recipe, chosen]) => {
    const inputs = chosen.map((seed) => inputFor(recipe, seed)).map((input) => (palette.json ? asJson(input) : input));
    return { recipe, inputs, [fc.toStringMethod]: () => `${recipe.source} on ${fc.stringify(inputs)}` };
  });
}

function recursive(define: (self: emu.Decoder<unknown>) => emu.Decoder<unknown>): emu.Decoder<unknown> {
  const decoder: emu.Decoder<unknown> = define(emu.lazy(() => decoder));
  return decoder;
}

const foreign = (validate: unknown) => ({ "~standard": { version: 1, vendor: "other", validate } });

/** A new decoder from the recipe. Every call of one of its callbacks is added to `calls`. */
export function build(
  { source }: Pick<Recipe, "source">,
  calls: Call[] = [],
  library: object = emu,
): emu.Decoder<unknown> {
  let defined = 0;
  const spy = (callback: (...args: unknown[]) => unknown) => {
    const number = defined++;
    return (...args: unknown[]) => {
      calls.push([number, ...args]);
      return callback(...args);
    };
  };
  return new Function("emu", "spy", "recursive", "foreign", `return ${source};`)(library, spy, recursive, foreign);
}
