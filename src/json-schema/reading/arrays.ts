import { counted } from "../../issues/bounds.ts";
import { isFatal, join, nest } from "../../issues/failure.ts";
import { missingFault, namedFault } from "../../issues/faults.ts";
import { isFarHole } from "../../support/values.ts";
import { evaluateMember, evaluateQuickly } from "./evaluate.ts";
import { ARRAY } from "./json-types.ts";
import type { Assertion, Keyword, Schema } from "./schema.ts";
import { countAt, type KeywordReader, schemasAt } from "./site.ts";

const onArrays = (assert: Assertion<readonly unknown[]>): Keyword => ({ types: ARRAY, assert });

/** Validates the elements from `start` on. With `skipsEvaluated`, only those that no other keyword has. */
function eachFrom(start: number, schema: Schema, skipsEvaluated: boolean): Keyword {
  return onArrays((input, state, evaluated, earlier) => {
    let failure = earlier;
    for (let index = start; index < input.length; index++) {
      const item = input[index];
      if (isFarHole(input, index, item)) return nest(failure, index, missingFault(index));
      if (skipsEvaluated && evaluated?.has(index)) continue;
      evaluated?.add(index);
      failure = evaluateMember(schema, item, index, state, failure);
      if (failure !== undefined && state.isFull(failure)) break;
    }
    return failure;
  });
}

const readPrefixItems: KeywordReader = (_value, site, keyword) => {
  const schemas = schemasAt(site, keyword);
  return onArrays((input, state, evaluated, earlier) => {
    let failure = earlier;
    for (let index = 0; index < Math.min(schemas.length, input.length) && !state.isFull(failure); index++) {
      evaluated?.add(index);
      failure = evaluateMember(schemas[index] as Schema, input[index], index, state, failure);
    }
    return failure;
  });
};

const readItems: KeywordReader = (value, site, keyword) => {
  if (Array.isArray(value)) return site.refuse(keyword, 'an array of schemas needs the target "draft-07"');
  return eachFrom((site.schema.prefixItems as unknown[] | undefined)?.length ?? 0, site.inside(value, keyword), false);
};

export const readUnevaluatedItems: KeywordReader = (value, site, keyword) => ({
  ...eachFrom(0, site.inside(value, keyword), true),
  needsEvaluated: true,
});

const readContains: KeywordReader = (value, site, keyword) => {
  const schema = site.inside(value, keyword);
  const least = site.schema.minContains === undefined ? 1 : countAt(site, "minContains");
  const most = site.schema.maxContains === undefined ? Number.POSITIVE_INFINITY : countAt(site, "maxContains");
  const evaluates = site.draft.name !== "draft-2019-09";
  const tooFew = namedFault(keyword, `must have at least ${counted(least, "items")} of the wanted kind`);
  const tooMany = namedFault(keyword, `must have at most ${counted(most, "items")} of the limited kind`);
  return onArrays((input, state, evaluated, failure) => {
    let count = 0;
    for (let index = 0; index < input.length; index++) {
      if (isFarHole(input, index, input[index])) return nest(failure, index, missingFault(index));
      const lost = evaluateQuickly(schema, input[index], state);
      if (lost && isFatal(lost)) return nest(failure, index, lost);
      if (lost) continue;
      if (evaluates) evaluated?.add(index);
      count++;
    }
    return count < least || count > most ? join(failure, count < least ? tooFew : tooMany) : failure;
  });
};

export const ARRAY_KEYWORDS: Record<string, KeywordReader> = {
  prefixItems: readPrefixItems,
  items: readItems,
  contains: readContains,
};
